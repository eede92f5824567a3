"""The inputs of the 120 calculations of RL 18-18, as far as they are known. Each JSON file says what is assumed or invented."""
