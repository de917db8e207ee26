! For a test program that has a visc_status named status.
    subroutine check(condition, what)
        logical, intent(in) :: condition
        character(*), intent(in) :: what
        if (.not. condition) print "(4a)", "failed: ", what, "; the last message: ", status%message
    end subroutine
