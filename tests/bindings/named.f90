! Inputs and outputs by name. Its argument is the path of paste.json. It prints "done" and nothing else.
program named
    use, intrinsic :: iso_fortran_env, only: real32, real64
    use viscosity_kernel
    implicit none

    real(real64), parameter :: temperature(3) = [950, 900, 850], rate(3) = [1, 5, 10], time_step = 0.25d0
    real(real64), parameter :: pressure(3) = [0d0, 5d7, 1d7], structure(3) = [1d0, 0.75d0, 0d0], cure(3) = [0d0, 0.5d0, 1d0]
    real(real64), parameter :: relaxation(3) = 0.5d0 + 0.2d0 * rate, settled(3) = 0.5d0 / relaxation
    real(real64), parameter :: advanced(3) = settled + (structure - settled) * exp(-relaxation * time_step)
    real(real64), parameter :: viscosity(3) = 2 * exp(2d-8 * pressure) * (1 + 3 * advanced) * exp(2 * cure)
    real(real64), parameter :: solid(3) = (1000 - temperature) / 200, drag(3) = 1d5 * solid**2 / ((1 - solid)**3 + 1d-3)
    type(visc_model) :: paste
    type(visc_status) :: status
    character(4096) :: path

    call get_command_argument(1, path)
    call paste%load(path, status)
    call sections()
    call members()
    call single_precision()
    call refusals()
    call quantities()
    call paste%destroy()
    print "(a)", "done"

contains

    include "check.inc"

    subroutine check_near(values, expected, what)
        real(real64), intent(in) :: values(:), expected(:)
        character(*), intent(in) :: what
        call check(all(abs(values / expected - 1) < 1d-13), what)
    end subroutine

    ! Each array has a stride of its own, so that one passed in another's place shows.
    subroutine sections()
        real(real64), target :: p(-5:-3), s(2, 3), c(3, 3), d(4, 3)
        real(real64) :: eta(3)
        character(100) :: padded_name = "pressure"
        p = pressure
        s(2, :) = structure
        c(1, :) = cure
        d = 0
        call paste%evaluate(temperature, rate, eta, status, time_step=time_step, &
                            inputs=[visc_named(padded_name, p), visc_named("structure", s(2, :)), visc_named("CURE", c(1, :))], &
                            outputs=[visc_named("drag", d(3, :)), visc_named("advanced_structure", s(2, :))])
        call check_near(eta, viscosity, "the viscosity of sections")
        call check_near(d(3, :), drag, "the drag in a section")
        call check_near(s(2, :), advanced, "the structure, in place")
    end subroutine

    ! The lists are made once, as in a solver, and see the values of the time of the call.
    subroutine members()
        type :: cell
            real(real64) :: pressure = 0, structure = 0, cure = 0, drag = 0, eta = 0
        end type
        type(cell), allocatable, target :: cells(:)
        real(real64), pointer :: cures(:)
        type(visc_named) :: inputs(3), outputs(2)
        allocate (cells(3))
        cures => cells%cure
        inputs = [visc_named("pressure", cells%pressure), visc_named("structure", cells%structure), visc_named("cure", cures)]
        outputs = [visc_named("drag", cells%drag), visc_named("advanced_structure", cells%structure)]
        cells%pressure = pressure
        cells%structure = structure
        cells%cure = cure
        call paste%evaluate(temperature, rate, cells%eta, status, inputs=inputs, outputs=outputs, time_step=time_step)
        call check_near([cells%eta, cells%drag, cells%structure], [viscosity, drag, advanced], "members")

        cells%structure = structure
        cells%drag = 0
        call paste%evaluate(temperature(::2), rate(::2), cells(::2)%eta, status, outputs=[visc_named("drag", cells(::2)%drag)], &
                            inputs=[visc_named("pressure", cells(::2)%pressure), visc_named("cure", cures(::2))])
        call check_near([cells%drag] + 1, [drag(1), 0d0, drag(3)] + 1, "sections of members, named in the call")
    end subroutine

    subroutine single_precision()
        real(real32), target :: state(3, 3), d(3), eta(3)
        state = real(transpose(reshape([pressure, structure, cure], [3, 3])), real32)
        call paste%evaluate(real(temperature, real32), real(rate, real32), eta, status, time_step=0.25, &
                            inputs=[visc_named_single("pressure", state(1, :)), visc_named_single("structure", state(2, :)), &
                                    visc_named_single("cure", state(3, :))], outputs=[visc_named_single("drag", d)])
        call check(all(abs([eta / viscosity, d / drag] - 1) < 2d-5), "single precision")
    end subroutine

    subroutine refusals()
        real(real64), target :: p(3)
        real(real64) :: none(0)
        type(visc_named) :: unset(1)
        p = pressure
        call refused(visc_named("presure", p), "did you mean 'pressure'")
        call refused(visc_named("pressure", p(:2)), "pressure has 2 cells, but viscosity has 3")
        call refused(visc_named("pressure", null()), '"pressure" has no values')
        call refused(visc_named("pressure", p(3:1:-1)), "pressure is a section that runs backwards")
        call refused(visc_named("pressure" // repeat("_", 55), p), "cure array is missing")
        call refused(visc_named("pressure" // repeat("_", 56), p), "longer than")
        call refused(unset(1), '"" has no values')
        call paste%evaluate(viscosity=none, status=status, inputs=[visc_named("pressure", p(1:0))], outputs=unset(1:0))
        call check(status%code == visc_ok, "no cells, and an empty list")
    end subroutine

    subroutine refused(input, words)
        type(visc_named), intent(in) :: input
        character(*), intent(in) :: words
        real(real64) :: eta(3)
        eta = 7
        call paste%evaluate(temperature, rate, eta, status, inputs=[input])
        call check(status%code == visc_invalid_argument .and. index(status%message, words) > 0, words)
        call check_near(eta, [7d0, 7d0, 7d0], "a refused call writes nothing")
    end subroutine

    subroutine quantities()
        type(visc_quantity), allocatable :: found(:)
        type(visc_model) :: unmade
        call paste%quantities(found, status)
        call check(found(1)%name // "/" // found(1)%unit == "temperature/K", "the first quantity")
        call check(found(1)%role == visc_role_needed_input .and. count(found%role == visc_role_optional_input) == 1, "the roles")
        call check(found(size(found))%name == "derivative_by_cure" .and. found(size(found))%role == visc_role_output, "the last")
        call unmade%quantities(found, status)
        call check(status%code == visc_invalid_argument .and. size(found) == 0, "no model")
    end subroutine
end program
