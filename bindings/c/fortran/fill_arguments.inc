! The arguments that every fill has.
integer(c_int64_t), intent(in) :: key
integer(c_int64_t), intent(in), contiguous, target :: counter(..)
integer(c_int64_t), intent(in), optional :: stride
integer, intent(out), optional :: stat
