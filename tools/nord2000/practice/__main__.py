"""Remakes or checks the practice workbooks: tools/python/run -m nord2000.practice [--check]"""

import sys

from .command import main

if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
