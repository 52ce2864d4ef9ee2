! The adapters for Fortran.
module adapters
  use, intrinsic :: iso_c_binding
  use squares
  implicit none

  type, bind(c) :: argument
    type(c_ptr) :: values
    integer(c_size_t) :: len
  end type

  type, bind(c) :: counters
    integer(c_int64_t) :: first, stride
    type(c_ptr) :: list
    integer(c_size_t) :: list_len
  end type

contains

  ! Such a counter goes as a default integer, so that both kinds are tested.
  logical function is_small_and_odd(counter)
    integer(c_int64_t), intent(in) :: counter

    is_small_and_odd = counter > 0 .and. counter < huge(0) .and. btest(counter, 0)
  end function

  include "rows.f90.inc"

  integer(c_int) function draw_weighted(key, at, given, address, len) result(stat) bind(c)
    include "draw.inc"
    integer(c_size_t), pointer :: out(:)
    real(c_double), pointer :: weights(:)
    type(squares_weighted) :: table

    call c_f_pointer(address, out, [len])
    call c_f_pointer(given(1)%values, weights, [given(1)%len])
    call squares_weighted_new(weights, table, stat=stat)
    if (stat /= 0) return
    if (at%stride == 0) then
      call c_f_pointer(at%list, list, [len])
      call squares_fill_weighted(key, list, table, out, stat=stat)
    else if (is_small_and_odd(at%first)) then
      call squares_fill_weighted(key, int(at%first), table, out, stride=int(at%stride), stat=stat)
    else
      call squares_fill_weighted(key, at%first, table, out, stride=at%stride, stat=stat)
    end if
    call squares_weighted_free(table)
  end function

  subroutine one_weighted(key, counter, given, out) bind(c)
    integer(c_int64_t), value :: key, counter
    type(argument), intent(in) :: given(*)
    integer(c_size_t), intent(out) :: out
    real(c_double), pointer :: weights(:)
    type(squares_weighted) :: table
    integer :: stat

    call c_f_pointer(given(1)%values, weights, [given(1)%len])
    call squares_weighted_new(weights, table, stat=stat)
    out = squares_weighted_index(key, counter, table)
    if (is_small_and_odd(counter)) out = squares_weighted_index(key, int(counter), table)
    call squares_weighted_free(table)
  end subroutine

  ! Fortran refuses a range of 2^63 or more, whose `n` is negative, so a fill stands in.
  integer(c_int64_t) function adapt_below(key, counter, n) result(index) bind(c)
    integer(c_int64_t), value :: key, counter, n
    integer(c_int64_t) :: least

    index = squares_uniform_below(key, counter, n)
    if (n >= 0) return
    if (index /= -1) error stop "a negative n is not refused"
    least = ibset(0_c_int64_t, 63)
    call squares_fill_uniform(key, counter, least, ieor(n, least) - 1, index)
    index = ieor(index, least)
  end function

  integer(c_int64_t) function adapt_derive(seed, index) bind(c)
    integer(c_int64_t), value :: seed, index

    adapt_derive = squares_key_derive(seed, index)
  end function

  integer(c_int64_t) function adapt_child(key, index) bind(c)
    integer(c_int64_t), value :: key, index

    adapt_child = squares_key_child(key, index)
  end function

  integer(c_int64_t) function adapt_named(key, name, len) bind(c)
    integer(c_int64_t), value :: key
    integer(c_size_t), value :: len
    character(kind=c_char), intent(in) :: name(len)

    adapt_named = squares_key_named(key, transfer(name, repeat(" ", len)))
  end function

end module
