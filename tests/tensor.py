"""Stress by plain matrix algebra: the independent calculation that tests compare with."""

import numpy as np


def matrix(state):
    return np.array([[state.sigma_x, state.tau_xy], [state.tau_xy, state.sigma_y]])


def direction(degrees):
    return np.array([np.cos(np.radians(degrees)), np.sin(np.radians(degrees))])


def force_on_face(state, normal_degrees):
    """The force per area on a face with this outward normal. Compression is positive."""
    return -matrix(state) @ direction(normal_degrees)


def on_plane(state, inclination):
    """σ is the inward push; τ is the moment about the element's centre, anticlockwise."""
    normal, force = direction(inclination + 90), force_on_face(state, inclination + 90)
    return -force @ normal, normal[0] * force[1] - normal[1] * force[0]
