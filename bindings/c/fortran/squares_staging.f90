! From Fortran's arrays to the contiguous ones that C takes. Programs use the module `squares`.
!
! `reserve` finds an array's address, or if it is not contiguous makes room for a copy. `copy` then
! moves the elements of an input inward before the call, and those of an output outward after it.
! The attribute `contiguous` should do this, but gfortran 12 ignores it for an `associate` name.
module squares_staging
  use, intrinsic :: iso_c_binding
  use squares_c, only: counters_type
  implicit none
  private

  public :: reserve, copy, widen, find_counters

  integer, parameter, public :: inward = 1, outward = 2

  ! Declare it `target`, because `address` may point into it.
  type, public :: staged
    type(c_ptr) :: address = c_null_ptr
    ! It is negative for an array of assumed size, which the library then refuses.
    integer(c_size_t) :: len = 0
    integer(c_size_t) :: copied = 0
    ! No element is wider than this, or more strictly aligned.
    integer(c_int64_t), allocatable :: copy(:)
  end type

  ! It does nothing to an array that C can use where it is.
  interface copy
    module procedure copy_f32, copy_f64, copy_i8, copy_i16, copy_i32, copy_i64
    module procedure copy_bool, copy_logical
  end interface
  ! Stages an input as 64-bit integers.
  interface widen
    module procedure widen_i32, widen_i64
  end interface
  ! A scalar is the first counter, and an array lists them all.
  interface find_counters
    module procedure counters_i32, counters_i64
  end interface

contains

  ! With `converts`, C has another type for the elements, so they are always copied.
  subroutine reserve(array, it, converts)
    type(*), intent(in), target :: array(..)
    type(staged), intent(out), target :: it
    logical, intent(in), optional :: converts
    logical :: copies

    it%len = size(array, kind=c_size_t)
    if (it%len == 0) return
    copies = .false.
    if (it%len > 1) copies = .not. is_contiguous(array)
    if (present(converts)) copies = copies .or. converts
    if (copies) then
      allocate (it%copy(max(it%len, 1_c_size_t)))
      it%address = c_loc(it%copy)
    else
      it%address = c_loc(array)
    end if
  end subroutine

  subroutine widen_i32(array, it)
    integer(c_int32_t), intent(in), target :: array(..)
    type(staged), intent(out), target :: it
    type(staged), target :: narrow
    integer(c_int32_t), pointer :: flat(:)

    call reserve(array, it, converts=.true.)
    if (it%len <= 0) return
    call reserve(array, narrow)
    call copy(array, narrow, inward)
    call c_f_pointer(narrow%address, flat, [narrow%len])
    it%copy(:) = flat
  end subroutine

  subroutine widen_i64(array, it)
    integer(c_int64_t), intent(in), target :: array(..)
    type(staged), intent(out), target :: it

    call reserve(array, it)
    call copy(array, it, inward)
  end subroutine

  subroutine counters_i32(counter, stride, list, counters)
    integer(c_int32_t), intent(in), target :: counter(..)
    include "counters.inc"
  end subroutine

  subroutine counters_i64(counter, stride, list, counters)
    integer(c_int64_t), intent(in), target :: counter(..)
    include "counters.inc"
  end subroutine

  ! An optional argument cannot tell the procedures of a generic apart, so it comes in any type.
  integer(c_int64_t) function stride_of(stride)
    class(*), intent(in) :: stride

    select type (stride)
    type is (integer(c_int32_t))
      stride_of = stride
    type is (integer(c_int64_t))
      stride_of = stride
    class default
      error stop "squares: `stride` must be an integer of 32 or 64 bits"
    end select
  end function

  recursive subroutine copy_f32(array, it, way)
    real(c_float) :: array(..)
    real(c_float), pointer :: flat(:)
    include "copy.inc"
  end subroutine

  recursive subroutine copy_f64(array, it, way)
    real(c_double) :: array(..)
    real(c_double), pointer :: flat(:)
    include "copy.inc"
  end subroutine

  recursive subroutine copy_i8(array, it, way)
    integer(c_int8_t) :: array(..)
    integer(c_int8_t), pointer :: flat(:)
    include "copy.inc"
  end subroutine

  recursive subroutine copy_i16(array, it, way)
    integer(c_int16_t) :: array(..)
    integer(c_int16_t), pointer :: flat(:)
    include "copy.inc"
  end subroutine

  recursive subroutine copy_i32(array, it, way)
    integer(c_int32_t) :: array(..)
    integer(c_int32_t), pointer :: flat(:)
    include "copy.inc"
  end subroutine

  recursive subroutine copy_i64(array, it, way)
    integer(c_int64_t) :: array(..)
    integer(c_int64_t), pointer :: flat(:)
    include "copy.inc"
  end subroutine

  recursive subroutine copy_bool(array, it, way)
    logical(c_bool) :: array(..)
    logical(c_bool), pointer :: flat(:)
    include "copy.inc"
  end subroutine

  recursive subroutine copy_logical(array, it, way)
    logical :: array(..)
    logical(c_bool), pointer :: flat(:)
    include "copy.inc"
  end subroutine

end module
