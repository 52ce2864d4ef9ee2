! The body of `copy`, for any type of `array` and `flat`. Each rank is a loop over the one below.
type(staged), intent(inout), target :: it
integer, intent(in) :: way
integer(c_size_t) :: i, n

if (.not. allocated(it%copy)) return
n = 1
if (rank(array) > 0) n = size(array, rank(array), c_size_t)
select rank (array)
rank (0)
  call c_f_pointer(it%address, flat, [it%len])
  if (way == inward) flat(1) = array
  if (way == outward) array = flat(1)
rank (1)
  call c_f_pointer(it%address, flat, [it%len])
  do i = 1, n
    if (way == inward) flat(it%copied + i) = array(i)
    if (way == outward) array(i) = flat(it%copied + i)
  end do
  it%copied = it%copied + n
rank (2)
  do i = 1, n; call copy(array(:, i), it, way); end do
rank (3)
  do i = 1, n; call copy(array(:, :, i), it, way); end do
rank (4)
  do i = 1, n; call copy(array(:, :, :, i), it, way); end do
rank (5)
  do i = 1, n; call copy(array(:, :, :, :, i), it, way); end do
rank (6)
  do i = 1, n; call copy(array(:, :, :, :, :, i), it, way); end do
rank (7)
  do i = 1, n; call copy(array(:, :, :, :, :, :, i), it, way); end do
rank (8)
  do i = 1, n; call copy(array(:, :, :, :, :, :, :, i), it, way); end do
rank (9)
  do i = 1, n; call copy(array(:, :, :, :, :, :, :, :, i), it, way); end do
rank (10)
  do i = 1, n; call copy(array(:, :, :, :, :, :, :, :, :, i), it, way); end do
rank (11)
  do i = 1, n; call copy(array(:, :, :, :, :, :, :, :, :, :, i), it, way); end do
rank (12)
  do i = 1, n; call copy(array(:, :, :, :, :, :, :, :, :, :, :, i), it, way); end do
rank (13)
  do i = 1, n; call copy(array(:, :, :, :, :, :, :, :, :, :, :, :, i), it, way); end do
rank (14)
  do i = 1, n; call copy(array(:, :, :, :, :, :, :, :, :, :, :, :, :, i), it, way); end do
rank (15)
  do i = 1, n; call copy(array(:, :, :, :, :, :, :, :, :, :, :, :, :, :, i), it, way); end do
end select
