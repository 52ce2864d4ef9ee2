! The arguments that every draw of squares.h has.
import
integer(c_int64_t), value :: key
type(counters_type), value :: counters
type(c_ptr), value :: out
integer(c_size_t), value :: len
