! The body of visc_model%evaluate, for reals of kind wp. A section such as state(2, :) is passed by its stride, not copied.
! The procedure declares what has a type of its own for each kind: inputs, outputs, and `named` for one of their items.
    class(visc_model), intent(in) :: self
    real(wp), intent(in), optional, target :: temperature(:), shear_rate(:), solid_fraction(:), liquid_fraction(:)
    real(wp), intent(in), optional, target, contiguous :: velocity_gradient(:, :, :) ! (3, 3, cells)
    real(wp), intent(inout), target :: viscosity(:) ! inout, because a refused call leaves the outputs as they were
    real(wp), intent(inout), optional, target :: stress(:), derivative_by_shear_rate(:), derivative_by_temperature(:)
    real(wp), intent(inout), optional, target :: derivative_by_solid_fraction(:)
    type(visc_status), intent(out) :: status
    logical, intent(in), optional :: kinematic
    type(visc_engine), intent(in), optional :: engine
    real(wp), intent(in), optional :: time_step ! in s; if it is above 0, the input "structure" is advanced first
    type(c_input), allocatable, target :: list(:) ! the inputs, and then the outputs
    character(name_length, c_char), allocatable, target :: names(:)
    type(c_fields) :: raw
    type(c_ptr) :: runner
    type(c_error) :: error

    raw%size = int(c_sizeof(raw), c_int32_t)
    raw%count = size(viscosity, kind=c_int64_t)
    if (wp == c_float) raw%flags = visc_single
    if (present(kinematic)) then
        if (kinematic) raw%flags = raw%flags + visc_kinematic
    end if

    call locate(temperature, "temperature", raw%temperature, raw%temperature_stride)
    call locate(shear_rate, "shear_rate", raw%shear_rate, raw%shear_stride)
    call locate(solid_fraction, "solid_fraction", raw%solid_fraction, raw%fraction_stride)
    call locate(liquid_fraction, "liquid_fraction", raw%liquid_fraction, raw%fraction_stride)
    call locate(viscosity, "viscosity", raw%viscosity, raw%viscosity_stride)
    call locate(stress, "stress", raw%stress, raw%stress_stride)
    call locate(derivative_by_shear_rate, "derivative_by_shear_rate", raw%derivative_by_shear_rate, raw%by_shear_rate_stride)
    call locate(derivative_by_temperature, "derivative_by_temperature", raw%derivative_by_temperature, raw%by_temperature_stride)
    call locate(derivative_by_solid_fraction, "derivative_by_solid_fraction", raw%derivative_by_solid_fraction, &
                raw%by_solid_fraction_stride)
    if (present(velocity_gradient)) then
        if (any(shape(velocity_gradient, c_int64_t) /= [3_c_int64_t, 3_c_int64_t, raw%count])) then
            call refuse("velocity_gradient must have the shape (3, 3, size(viscosity))", status)
        else if (raw%count > 0) then
            raw%velocity_gradient = c_loc(velocity_gradient(1, 1, 1))
        end if
    end if

    if (present(inputs) .or. present(outputs)) call list_named()
    if (present(time_step)) raw%time_step = time_step

    runner = c_null_ptr
    if (present(engine)) then
        runner = engine%handle
        if (.not. c_associated(runner)) call refuse("the engine has not been created", status)
    end if
    if (status%code /= visc_ok) return
    status%code = visc_evaluate_fields(runner, self%handle, raw, error)
    call take(error, status)

contains

    subroutine locate(array, name, first, stride)
        real(wp), intent(in), optional, target :: array(:)
        character(*), intent(in) :: name
        type(c_ptr), intent(inout) :: first
        integer(c_int64_t), intent(inout) :: stride
        if (.not. present(array)) return
        if (size(array, kind=c_int64_t) > 0) first = c_loc(array(1))
        if (size(array, kind=c_int64_t) > 1) stride = bytes_between(first, c_loc(array(2)))
        call check_extent(name, size(array, kind=c_int64_t), stride, raw%count, status)
    end subroutine

    subroutine list_named()
        integer :: i
        if (present(inputs)) raw%input_count = size(inputs, kind=c_int32_t)
        if (present(outputs)) raw%output_count = size(outputs, kind=c_int32_t)
        allocate (list(raw%input_count + raw%output_count), names(raw%input_count + raw%output_count))
        do i = 1, size(list)
            if (i <= raw%input_count) then
                named = inputs(i)
            else
                named = outputs(i - raw%input_count)
            end if
            names(i) = trim(named%name) // c_null_char
            list(i)%name = c_loc(names(i)(1:1))
            call locate_named(list(i)%values, list(i)%stride)
        end do
        if (raw%input_count > 0) raw%inputs = c_loc(list(1))
        if (raw%output_count > 0) raw%outputs = c_loc(list(raw%input_count + 1))
    end subroutine

    ! Not by way of locate, for which gfortran would copy a pointer to members.
    subroutine locate_named(first, stride)
        type(c_ptr), intent(inout) :: first
        integer(c_int64_t), intent(inout) :: stride
        integer(c_int64_t) :: cells, start
        if (len_trim(named%name) == name_length) then
            call refuse("the name " // named%name // " is longer than that of any quantity", status)
        else if (.not. associated(named%values)) then
            call refuse('the array named "' // trim(named%name) // '" has no values', status)
        else
            cells = size(named%values, kind=c_int64_t)
            start = lbound(named%values, 1, kind=c_int64_t)
            if (cells > 0) first = c_loc(named%values(start))
            if (cells > 1) stride = bytes_between(first, c_loc(named%values(start + 1)))
            call check_extent(trim(named%name), cells, stride, raw%count, status)
        end if
    end subroutine
