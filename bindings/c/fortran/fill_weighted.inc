! The body of `squares_fill_weighted`, for either kind of `counter`.
type(squares_weighted), intent(in) :: table
integer(c_size_t), intent(inout), target :: out(..)
include "fill_arguments.inc"

call find_counters(counter, stride, list, counters)
call reserve(out, room)
status = c_draw_weighted(key, counters, table%table, room%address, room%len)
if (status == 0) call copy(out, room, outward)
call finish(status, stat, errmsg)
