! The Fortran module's results and errors. It prints "done" and nothing else.
program module_test
    use, intrinsic :: iso_fortran_env, only: real32, real64
    use, intrinsic :: ieee_arithmetic, only: ieee_is_nan
    use viscosity_kernel
    implicit none

    character(*), parameter :: laws = '{"temperature": {"law": "arrhenius", "etaRef": 2, "TRef": 900, "E": 20786},' // &
                                      ' "shear": {"law": "cross", "lambda": 0.8, "m": 0.6}'
    type(visc_model) :: melt, slurry
    type(visc_status) :: status

    call models()
    call arrays()
    call every_field()
    call cells_on_threads()
    call findings()
    call engines()
    call melt%destroy()
    call melt%destroy()
    call slurry%destroy()
    print "(a)", "done"

contains

    include "check.inc"

    subroutine refused(code, words)
        integer, intent(in) :: code
        character(*), intent(in) :: words
        call check(status%code == code .and. index(status%message, words) > 0, words)
    end subroutine

    elemental real(real64) function exact(t, rate, solid)
        real(real64), intent(in) :: t, rate, solid
        exact = 2 * exp(20786 / 8.314462618d0 * (1 / t - 1 / 900d0)) / (1 - solid / 0.8d0)**2 / (1 + (0.8d0 * rate)**0.6d0)
    end function

    elemental logical function near(value, expected)
        real(real64), intent(in) :: value, expected
        near = abs(value / expected - 1) < 1d-13
    end function

    subroutine models()
        character(64) :: padded_path = "melt.json"
        real(real64) :: eta(1)
        integer :: unit
        call melt%evaluate([900d0], [1d0], eta, status)
        call refused(visc_invalid_argument, "model")

        open (newunit=unit, file=padded_path, status="replace")
        write (unit, "(2a)") laws, "}"
        close (unit)
        call melt%load(padded_path, status)
        call check(status%code == visc_ok .and. status%message == "", "load")
        call melt%load("absent.json", status)
        call refused(visc_invalid_model, "absent.json")
        call melt%parse('{"sheer": {}}', status)
        call refused(visc_invalid_model, "sheer")
        call check(all([melt%needs_temperature(), melt%needs_shear_rate()]), "a refused model keeps the old one")
        call check(.not. any([melt%needs_solid_fraction(), melt%has_density()]), "the melt's traits")

        call slurry%parse(laws // ', "solidFraction": {"law": "field"}, "density": 2400, "limits": {"etaMax": 1e9},' // &
                          ' "slurry": {"law": "krieger-dougherty", "fsMax": 0.8, "intrinsic": 2.5}}', status)
        call check(all([slurry%needs_solid_fraction(), slurry%has_density()]), "the slurry's traits")
    end subroutine

    subroutine arrays()
        real(real64) :: t(-1:1) = [900, 0, 1000], rate(3) = [1, 2, 3], eta(3), gradient(3, 3, 2) = 0
        real(real32) :: single(2)
        call melt%evaluate(t, rate, eta, status)
        call refused(visc_bad_cells, "temperature")
        call check(status%bad_cells == 1 .and. status%first_bad_cell == 2 .and. ieee_is_nan(eta(2)), "the bad cell")
        call check(all(near(eta(::2), exact(t(::2), rate(::2), 0d0))), "the cells beside it")

        call melt%evaluate([900.0, 1000.0], [1.0, 3.0], single, status)
        call check(status%first_bad_cell == 0 .and. all(abs(single / eta(::2) - 1) < 2d-5), "single precision")
        call melt%evaluate(t(1:0), rate(1:0), eta(1:0), status)
        call check(status%code == visc_ok, "no cells")

        eta = 7
        call melt%evaluate(t, rate(:2), eta, status)
        call refused(visc_invalid_argument, "shear_rate has 2 cells, but viscosity has 3")
        call melt%evaluate(t(1:-1:-1), rate, eta, status)
        call refused(visc_invalid_argument, "temperature is a section that runs backwards")
        call melt%evaluate(t, viscosity=eta, status=status)
        call refused(visc_invalid_argument, "shear rate array is missing")
        call melt%evaluate(t, velocity_gradient=gradient, viscosity=eta, status=status)
        call refused(visc_invalid_argument, "(3, 3, size(viscosity))")
        call melt%evaluate(t, rate, eta, status, kinematic=.true.)
        call refused(visc_invalid_model, "density")
        call check(all(near(eta, 7d0)), "refused calls write nothing")
    end subroutine

    ! Each array has a stride of its own, so that one passed in another's place shows.
    subroutine every_field()
        real(real64), parameter :: thinning = 4**0.6d0
        real(real64) :: t(2, 2), rate(3, 2), fraction(4, 2), nu(5, 2), stress(6, 2), by_rate(7, 2), by_t(8, 2), by_solid(9, 2)
        real(real64) :: expected
        t(1, :) = [900, 1000]
        rate(1, :) = [1, 5]
        fraction(1, :) = [1d0, 0.75d0]
        call slurry%evaluate(t(1, :), rate(1, :), nu(1, :), status, liquid_fraction=fraction(1, :), stress=stress(1, :), &
                             derivative_by_shear_rate=by_rate(1, :), derivative_by_temperature=by_t(1, :), &
                             derivative_by_solid_fraction=by_solid(1, :), kinematic=.true.)
        expected = exact(1000d0, 5d0, 0.25d0) / 2400
        call check(near(nu(1, 2), expected) .and. near(stress(1, 2), 5 * expected), "viscosity and stress")
        call check(near(by_rate(1, 2), -expected * 0.6d0 * thinning / (1 + thinning) / 5), "by shear rate")
        call check(near(by_t(1, 2), -expected * 20786 / 8.314462618d0 / 1d6), "by temperature")
        call check(near(by_solid(1, 2), expected * 2 / 0.55d0), "by solid fraction")

        fraction(1, :) = [0d0, 0.25d0]
        call slurry%evaluate(t(1, :), rate(1, :), nu(1, :), status, solid_fraction=fraction(1, :), kinematic=.false.)
        call check(near(nu(1, 2), 2400 * expected), "solid fraction")
    end subroutine

    subroutine cells_on_threads()
        real(real64) :: eta
        logical :: right(20000)
        integer :: i
        !$omp parallel do num_threads(2)
        do i = 1, size(right)
            right(i) = cell_is_right(merge(-1d0, 900 + i / 100d0, mod(i, 3) == 0))
        end do
        call check(all(right), "cells on two threads")
        eta = 0
        call slurry%evaluate_cell(950d0, 2d0, eta, status)
        call refused(visc_invalid_argument, "solid fraction is missing")
    end subroutine

    logical function cell_is_right(t)
        real(real64), intent(in) :: t
        type(visc_status) :: own
        real(real64) :: eta
        eta = 0
        call slurry%evaluate_cell(t, 2d0, eta, own, solid_fraction=0.3d0)
        if (t > 0) then
            cell_is_right = near(eta, exact(t, 2d0, 0.3d0)) .and. len(own%message) == 0
        else
            cell_is_right = own%code == visc_bad_cells .and. index(own%message, "temperature") > 0
        end if
    end function

    subroutine findings()
        type(visc_finding), allocatable :: found(:)
        call melt%findings(found, status)
        call check(status%code == visc_ok .and. size(found) == 0, "no findings")
        call melt%findings(found, status, 20d0, 80d0, 1d0)
        call check(any(found%kind == visc_finding_looks_like_celsius), "Celsius")
        call check(len(found(1)%message) > 20, "a finding's message")
        call melt%findings(found, status, 850d0)
        call refused(visc_invalid_argument, "all three")
        call melt%findings(found, status, 1100d0, 850d0, 1d0)
        call refused(visc_invalid_argument, "rising order")
    end subroutine

    subroutine engines()
        type(visc_engine) :: engine
        character(:), allocatable :: description
        real(real64) :: eta(1)
        call engine%create(1, status)
        call engine%create(1, status, visc_backend_cpu, "gpu")
        call refused(visc_invalid_argument, "device")
        call engine%create(1, status, backend=9)
        call refused(visc_invalid_argument, "backend is 9")
        call engine%describe(description, status)
        call check(index(description, "1 thread") > 0, "a refused engine keeps the old one")
        call engine%destroy()
        call engine%describe(description, status)
        call refused(visc_invalid_argument, "not been created")
        call melt%evaluate([900d0], [1d0], eta, status, engine=engine)
        call refused(visc_invalid_argument, "not been created")
    end subroutine
end program
