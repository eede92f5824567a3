"""The compound model (332): the sub-models that apply to a profile, blended into the effect of its terrain."""

from typing import NamedTuple

from nord2000.bands import PerBand, Spectrum, constant, energy_sum, total

from .equivalent_plane import equivalent_plane
from .flat_ground import flat_ground_effect
from .mixed_ground import mixed_ground_effect
from .multiple_reflections import multiple_reflection_effect
from .path import Path
from .screen import Screen, one_edge, thick_screen, two_screens
from .screen_finder import Screens, find_screens, primary_share, second_edge_share, secondary_share
from .screened_ground import screened_ground
from .turbulent_scattering import scattering_effect
from .uneven_ground import uneven_ground


class SubModel(NamedTuple):
    number: int  # From 1 to 6. The effects of 4 to 6 include sub-model 7.
    share: Spectrum
    effect: Spectrum


class Terrain(NamedTuple):
    sub_models: list[SubModel]  # Those with a share in some band. The shares add up to 1.
    multiple_reflections: Spectrum  # Sub-model 8.

    @property
    def effect(self) -> Spectrum:
        """The shares weight decibels, not energies."""
        return energy_sum(total(model.share * model.effect for model in self.sub_models), self.multiple_reflections)


def terrain(path: Path, forest_coherence: PerBand) -> Terrain:
    screens = find_screens(path)
    screened = primary_share(path, screens.primary) if screens else constant(0)  # (306)
    sub_models = _unscreened(path, 1 - screened, forest_coherence) if (screened < 1).any() else []
    if screens:
        sub_models += _screened(path, screens, screened, forest_coherence)
    return Terrain(sub_models, multiple_reflection_effect(path))


def _unscreened(path: Path, share: Spectrum, forest_coherence: PerBand) -> list[SubModel]:
    """(319)."""
    plane, sub_models = equivalent_plane(path), []
    if not plane.is_exact:
        uneven = uneven_ground(path, forest_coherence)
        flatness = plane.flatness(path.weather.sound_speed, uneven.concave_weight)
        sub_models.append(SubModel(3, share * (1 - flatness), uneven.effect))
        share = share * flatness
    if share.any():
        d, hs, hr = plane.d, plane.hs, plane.hr
        if len(set(path.grounds)) == 1:
            sub_models.append(SubModel(1, share, flat_ground_effect(d, hs, hr, path.grounds[0], path.weather, forest_coherence)))
        else:
            sub_models.append(SubModel(2, share, mixed_ground_effect(d, hs, hr, plane.strips, path.weather, forest_coherence)))
    return [model for model in sub_models if model.share.any()]


def _screened(path: Path, screens: Screens, share: Spectrum, forest_coherence: PerBand) -> list[SubModel]:
    """(310), (315)."""

    def sub_model(number: int, share: Spectrum, screen: Screen) -> SubModel:
        screen_effect, ground_effect = screened_ground(path, screen, forest_coherence)
        scattered = scattering_effect(path, screen.rays, ground_effect)
        return SubModel(number, share, energy_sum(screen_effect + ground_effect, scattered))

    secondary, second_edge = secondary_share(path, screens), second_edge_share(path, screens)
    one, thick, two = share * (1 - secondary) * (1 - second_edge), share * (1 - secondary) * second_edge, share * secondary
    sub_models = []
    if one.any():
        sub_models.append(sub_model(4, one, one_edge(path, screens.primary)))
    if screens.second_edge is not None and thick.any():
        sub_models.append(sub_model(5, thick, thick_screen(path, screens.primary, screens.second_edge)))
    if screens.secondary is not None and two.any():
        sub_models.append(sub_model(6, two, two_screens(path, screens.primary, screens.secondary)))
    return sub_models
