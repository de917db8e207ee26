"""Thixotropic models, and their exact structures."""

import numpy as np

BUILD_UP, BREAKDOWN = 0.5, 0.2
MOORE = f"thixotropy {{ law moore; a {BUILD_UP}; b 1; c {BREAKDOWN}; d 1; }}"


def thixotropic(broken_down_eta: float) -> str:
    """The form of OpenFOAM's lambdaThixotropic, with a hundredfold viscosity at rest."""
    return MOORE + f'shear {{ law formula; eta "{broken_down_eta}/(1 - 0.9*structure)^2"; }}'


def passive(eta: float) -> str:
    """The flow does not notice this one's structure."""
    return MOORE + f'shear {{ law formula; eta "{eta}*(1 + 1e-9*structure)"; }}'


THIXOTROPIC = thixotropic(0.24)
# Shear does not break this one down.
RESTING = THIXOTROPIC.replace(f"c {BREAKDOWN};", "c 0;")


def sheared(start, shear_rate, seconds):
    rate = BUILD_UP + BREAKDOWN * shear_rate
    return BUILD_UP / rate + (start - BUILD_UP / rate) * np.exp(-rate * seconds)


def built_up(start, seconds):
    return sheared(start, 0, seconds)
