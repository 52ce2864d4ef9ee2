! The functions of squares.h, and the way from Fortran's arguments to theirs. Programs use the
! module `squares`, not this one.
module squares_c
  use, intrinsic :: iso_c_binding
  implicit none
  public

  type, bind(c) :: counters_type
    integer(c_int64_t) :: first = 0, stride = 0
    type(c_ptr) :: list = c_null_ptr
    integer(c_size_t) :: list_len = 0
  end type

  ! Each has a body of its own: with `procedure(...), bind(c)`, gfortran 12 can lose `value`.
  interface
    integer(c_int) function c_f32(key, counters, out, len) &
        bind(c, name="squares_draw_f32")
      include "draw_arguments.inc"
    end function
    integer(c_int) function c_f64(key, counters, out, len) &
        bind(c, name="squares_draw_f64")
      include "draw_arguments.inc"
    end function
    integer(c_int) function c_u32(key, counters, out, len) &
        bind(c, name="squares_draw_u32")
      include "draw_arguments.inc"
    end function
    integer(c_int) function c_u64(key, counters, out, len) &
        bind(c, name="squares_draw_u64")
      include "draw_arguments.inc"
    end function
    integer(c_int) function c_open01_f32(key, counters, out, len) &
        bind(c, name="squares_draw_open01_f32")
      include "draw_arguments.inc"
    end function
    integer(c_int) function c_open01_f64(key, counters, out, len) &
        bind(c, name="squares_draw_open01_f64")
      include "draw_arguments.inc"
    end function
    integer(c_int) function c_uniform_f32(key, counters, a, a_len, b, b_len, out, len) &
        bind(c, name="squares_draw_uniform_f32")
      include "draw_arguments.inc"
      type(c_ptr), value :: a, b
      integer(c_size_t), value :: a_len, b_len
    end function
    integer(c_int) function c_uniform_f64(key, counters, a, a_len, b, b_len, out, len) &
        bind(c, name="squares_draw_uniform_f64")
      include "draw_arguments.inc"
      type(c_ptr), value :: a, b
      integer(c_size_t), value :: a_len, b_len
    end function
    integer(c_int) function c_uniform_i8(key, counters, a, a_len, b, b_len, out, len) &
        bind(c, name="squares_draw_uniform_i8")
      include "draw_arguments.inc"
      type(c_ptr), value :: a, b
      integer(c_size_t), value :: a_len, b_len
    end function
    integer(c_int) function c_uniform_i16(key, counters, a, a_len, b, b_len, out, len) &
        bind(c, name="squares_draw_uniform_i16")
      include "draw_arguments.inc"
      type(c_ptr), value :: a, b
      integer(c_size_t), value :: a_len, b_len
    end function
    integer(c_int) function c_uniform_i32(key, counters, a, a_len, b, b_len, out, len) &
        bind(c, name="squares_draw_uniform_i32")
      include "draw_arguments.inc"
      type(c_ptr), value :: a, b
      integer(c_size_t), value :: a_len, b_len
    end function
    integer(c_int) function c_uniform_i64(key, counters, a, a_len, b, b_len, out, len) &
        bind(c, name="squares_draw_uniform_i64")
      include "draw_arguments.inc"
      type(c_ptr), value :: a, b
      integer(c_size_t), value :: a_len, b_len
    end function
    integer(c_int) function c_bernoulli(key, counters, a, a_len, out, len) &
        bind(c, name="squares_draw_bernoulli")
      include "draw_arguments.inc"
      type(c_ptr), value :: a
      integer(c_size_t), value :: a_len
    end function
    integer(c_int) function c_normal_f32(key, counters, a, a_len, b, b_len, out, len) &
        bind(c, name="squares_draw_normal_f32")
      include "draw_arguments.inc"
      type(c_ptr), value :: a, b
      integer(c_size_t), value :: a_len, b_len
    end function
    integer(c_int) function c_normal_f64(key, counters, a, a_len, b, b_len, out, len) &
        bind(c, name="squares_draw_normal_f64")
      include "draw_arguments.inc"
      type(c_ptr), value :: a, b
      integer(c_size_t), value :: a_len, b_len
    end function
    integer(c_int) function c_exponential_f32(key, counters, a, a_len, out, len) &
        bind(c, name="squares_draw_exponential_f32")
      include "draw_arguments.inc"
      type(c_ptr), value :: a
      integer(c_size_t), value :: a_len
    end function
    integer(c_int) function c_exponential_f64(key, counters, a, a_len, out, len) &
        bind(c, name="squares_draw_exponential_f64")
      include "draw_arguments.inc"
      type(c_ptr), value :: a
      integer(c_size_t), value :: a_len
    end function
    integer(c_int) function c_lognormal_f32(key, counters, a, a_len, b, b_len, out, len) &
        bind(c, name="squares_draw_lognormal_f32")
      include "draw_arguments.inc"
      type(c_ptr), value :: a, b
      integer(c_size_t), value :: a_len, b_len
    end function
    integer(c_int) function c_lognormal_f64(key, counters, a, a_len, b, b_len, out, len) &
        bind(c, name="squares_draw_lognormal_f64")
      include "draw_arguments.inc"
      type(c_ptr), value :: a, b
      integer(c_size_t), value :: a_len, b_len
    end function
    integer(c_int) function c_truncated_normal_f32( &
        key, counters, a, a_len, b, b_len, c, c_len, d, d_len, out, len) &
        bind(c, name="squares_draw_truncated_normal_f32")
      include "draw_arguments.inc"
      type(c_ptr), value :: a, b, c, d
      integer(c_size_t), value :: a_len, b_len, c_len, d_len
    end function
    integer(c_int) function c_truncated_normal_f64( &
        key, counters, a, a_len, b, b_len, c, c_len, d, d_len, out, len) &
        bind(c, name="squares_draw_truncated_normal_f64")
      include "draw_arguments.inc"
      type(c_ptr), value :: a, b, c, d
      integer(c_size_t), value :: a_len, b_len, c_len, d_len
    end function
    integer(c_int) function c_gamma_f32(key, counters, a, a_len, b, b_len, out, len) &
        bind(c, name="squares_draw_gamma_f32")
      include "draw_arguments.inc"
      type(c_ptr), value :: a, b
      integer(c_size_t), value :: a_len, b_len
    end function
    integer(c_int) function c_gamma_f64(key, counters, a, a_len, b, b_len, out, len) &
        bind(c, name="squares_draw_gamma_f64")
      include "draw_arguments.inc"
      type(c_ptr), value :: a, b
      integer(c_size_t), value :: a_len, b_len
    end function
    integer(c_int) function c_beta_f32(key, counters, a, a_len, b, b_len, out, len) &
        bind(c, name="squares_draw_beta_f32")
      include "draw_arguments.inc"
      type(c_ptr), value :: a, b
      integer(c_size_t), value :: a_len, b_len
    end function
    integer(c_int) function c_beta_f64(key, counters, a, a_len, b, b_len, out, len) &
        bind(c, name="squares_draw_beta_f64")
      include "draw_arguments.inc"
      type(c_ptr), value :: a, b
      integer(c_size_t), value :: a_len, b_len
    end function
    integer(c_int) function c_poisson(key, counters, a, a_len, out, len) &
        bind(c, name="squares_draw_poisson")
      include "draw_arguments.inc"
      type(c_ptr), value :: a
      integer(c_size_t), value :: a_len
    end function
    integer(c_int) function c_binomial(key, counters, a, a_len, b, b_len, out, len) &
        bind(c, name="squares_draw_binomial")
      include "draw_arguments.inc"
      type(c_ptr), value :: a, b
      integer(c_size_t), value :: a_len, b_len
    end function
    integer(c_int) function c_permutation(key, counters, n, out, len) &
        bind(c, name="squares_draw_permutation")
      include "draw_arguments.inc"
      integer(c_int64_t), value :: n
    end function
    integer(c_int) function c_weighted(key, counters, table, out, len) &
        bind(c, name="squares_draw_weighted")
      include "draw_arguments.inc"
      type(c_ptr), value :: table
    end function
    integer(c_int) function c_weighted_new(weights, len, out) bind(c, name="squares_weighted_new")
      import
      real(c_double), intent(in) :: weights(*)
      integer(c_size_t), value :: len
      type(c_ptr), intent(inout) :: out
    end function
    subroutine c_weighted_free(table) bind(c, name="squares_weighted_free")
      import
      type(c_ptr), value :: table
    end subroutine
    integer(c_int) function c_key_named(key, name, out) bind(c, name="squares_key_named")
      import
      integer(c_int64_t), value :: key
      character(kind=c_char), intent(in) :: name(*)
      integer(c_int64_t), intent(inout) :: out
    end function
    integer(c_int) function c_key_parse(text, out) bind(c, name="squares_key_parse")
      import
      character(kind=c_char), intent(in) :: text(*)
      integer(c_int64_t), intent(inout) :: out
    end function
    integer(c_int) function c_key_check(key) bind(c, name="squares_key_check")
      import
      integer(c_int64_t), value :: key
    end function
    integer(c_int) function c_set_backend(name) bind(c, name="squares_set_backend")
      import
      character(kind=c_char), intent(in) :: name(*)
    end function
    type(c_ptr) function c_backend() bind(c, name="squares_backend")
      import
    end function
    type(c_ptr) function c_last_error() bind(c, name="squares_last_error")
      import
    end function
    pure integer(c_size_t) function c_length(text) bind(c, name="strlen")
      import
      type(c_ptr), value :: text
    end function
  end interface

contains

  ! A scalar is the first counter, and an array lists them all.
  type(counters_type) function counters_of(counter, stride) result(counters)
    integer(c_int64_t), intent(in), target :: counter(..)
    integer(c_int64_t), intent(in), optional :: stride
    integer(c_int64_t), pointer :: first

    if (rank(counter) == 0) then
      call c_f_pointer(c_loc(counter), first)
      counters = counters_type(first, 1, c_null_ptr, 0)
    else
      counters = counters_type(0, 0, address(counter), length(counter))
    end if
    if (present(stride)) counters%stride = stride
  end function

  ! The values must be contiguous already: a copy made for this call would not outlive it.
  type(c_ptr) function address(values)
    type(*), intent(in), target :: values(..)

    address = c_null_ptr
    if (length(values) /= 0) address = c_loc(values)
  end function

  ! It is negative for an array of assumed size, which the library then refuses.
  pure integer(c_size_t) function length(values)
    type(*), intent(in) :: values(..)

    length = size(values, kind=c_size_t)
  end function

  subroutine finish(status, stat)
    integer(c_int), intent(in) :: status
    integer, intent(out), optional :: stat
    character(:), allocatable :: reason

    if (present(stat)) then
      stat = status
    else if (status /= 0) then
      call copy_text(c_last_error(), reason)
      error stop "squares: " // reason
    end if
  end subroutine

  ! Not a function, because gfortran keeps the length of such a result in static memory.
  subroutine copy_text(pointer, text)
    type(c_ptr), intent(in) :: pointer
    character(:), allocatable, intent(out) :: text
    character(kind=c_char), pointer :: characters(:)

    call c_f_pointer(pointer, characters, [c_length(pointer)])
    allocate (character(size(characters)) :: text)
    text(:) = transfer(characters, text)
  end subroutine

end module
