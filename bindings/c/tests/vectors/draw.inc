! The arguments of every adapter of a draw.
integer(c_int64_t), value :: key
type(counters), intent(in) :: at
type(argument), intent(in) :: given(*)
type(c_ptr), value :: address
integer(c_size_t), value :: len
integer(c_int64_t), pointer :: list(:)
