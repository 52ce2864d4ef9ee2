! The arguments and variables that every fill has.
integer(c_int64_t), intent(in) :: key
class(*), intent(in), optional :: stride
integer, intent(out), optional :: stat
character(*), intent(inout), optional :: errmsg
type(staged), target :: list, room
type(counters_type) :: counters
integer(c_int) :: status
