! The body of `find_counters`, for either kind of `counter`.
class(*), intent(in), optional :: stride
type(staged), intent(out), target :: list
type(counters_type), intent(out) :: counters

select rank (counter)
rank (0)
  counters = counters_type(counter, 1, c_null_ptr, 0)
end select
if (rank(counter) > 0) then
  call widen(counter, list)
  counters = counters_type(0, 0, list%address, list%len)
end if
if (present(stride)) counters%stride = stride_of(stride)
