! Squares for Fortran 2018, over squares.h, which describes the keys and distributions.
!
!     real(real64) :: x(100, 100)
!     call squares_fill_normal(squares_key_from_seed(42_int64), 0_int64, 0d0, 1d0, x)
!
! A key or a counter is an integer(int64) that holds the 64 bits of an unsigned number, so half of
! all keys are negative. Print one with the format (z16.16).
!
! A fill takes (key, counter, parameters..., out [, stride] [, stat]). `out` is a scalar, or an
! array or section of any rank. Its element i, from 0 in Fortran's element order, gets the value at
! counter + i * stride. `counter` may instead be an array that lists them all, and each parameter may
! be an array of the size of `out`.
!
! A refused call changes nothing. It sets `stat` to one of the header's statuses, or without `stat`
! it stops the program and says why.
module squares
  use, intrinsic :: iso_c_binding
  use squares_c
  implicit none
  private

  public :: squares_key_from_seed, squares_key_derive, squares_key_child, squares_key_named
  public :: squares_key_check, squares_key_parse
  public :: squares_backend, squares_set_backend, squares_last_error
  public :: squares_weighted_new, squares_weighted_free
  public :: squares_fill, squares_fill_open01, squares_fill_uniform
  public :: squares_fill_bernoulli, squares_fill_normal, squares_fill_exponential
  public :: squares_fill_lognormal, squares_fill_truncated_normal, squares_fill_gamma
  public :: squares_fill_beta, squares_fill_poisson, squares_fill_binomial
  public :: squares_fill_permutation, squares_fill_weighted

  ! A table for weighted choice. Copies share it, so free only one of them.
  type, public :: squares_weighted
    private
    type(c_ptr) :: table = c_null_ptr
  end type

  interface
    pure integer(c_int64_t) function squares_key_from_seed(seed) bind(c)
      import
      integer(c_int64_t), value :: seed
    end function
    pure integer(c_int64_t) function squares_key_derive(seed, index) bind(c)
      import
      integer(c_int64_t), value :: seed, index
    end function
    pure integer(c_int64_t) function squares_key_child(key, index) bind(c)
      import
      integer(c_int64_t), value :: key, index
    end function
  end interface

  ! Reals in [0, 1), or integers with all their bits random.
  interface squares_fill
    module procedure standard_f32, standard_f64, standard_u32, standard_u64
  end interface
  ! Reals in (0, 1).
  interface squares_fill_open01
    module procedure open01_f32, open01_f64
  end interface
  ! Integers include `high`, and reals do not.
  interface squares_fill_uniform
    module procedure uniform_f32, uniform_f64, uniform_i8, uniform_i16, uniform_i32, uniform_i64
  end interface
  interface squares_fill_bernoulli
    module procedure bernoulli_bool, bernoulli_logical
  end interface
  interface squares_fill_normal
    module procedure normal_f32, normal_f64
  end interface
  interface squares_fill_exponential
    module procedure exponential_f32, exponential_f64
  end interface
  interface squares_fill_lognormal
    module procedure lognormal_f32, lognormal_f64
  end interface
  interface squares_fill_truncated_normal
    module procedure truncated_normal_f32, truncated_normal_f64
  end interface
  interface squares_fill_gamma
    module procedure gamma_f32, gamma_f64
  end interface
  interface squares_fill_beta
    module procedure beta_f32, beta_f64
  end interface
  interface squares_fill_poisson
    module procedure poisson_i64
  end interface
  interface squares_fill_binomial
    module procedure binomial_i64
  end interface

contains

  ! Trailing blanks are not part of the name.
  integer(c_int64_t) function squares_key_named(key, name, stat) result(named)
    integer(c_int64_t), intent(in) :: key
    character(*), intent(in) :: name
    integer, intent(out), optional :: stat

    named = 0
    call finish(c_key_named(key, trim(name) // c_null_char, named), stat)
  end function

  ! Reads a key in hex or decimal, and checks it.
  integer(c_int64_t) function squares_key_parse(text, stat) result(key)
    character(*), intent(in) :: text
    integer, intent(out), optional :: stat

    key = 0
    call finish(c_key_parse(text // c_null_char, key), stat)
  end function

  subroutine squares_key_check(key, stat)
    integer(c_int64_t), intent(in) :: key
    integer, intent(out), optional :: stat

    call finish(c_key_check(key), stat)
  end subroutine

  function squares_backend() result(name)
    character(:), allocatable :: name

    call copy_text(c_backend(), name)
  end function

  subroutine squares_set_backend(name, stat)
    character(*), intent(in) :: name
    integer, intent(out), optional :: stat

    call finish(c_set_backend(name // c_null_char), stat)
  end subroutine

  ! Why this thread's last refused call was refused. An index in it counts from 0.
  function squares_last_error() result(reason)
    character(:), allocatable :: reason

    call copy_text(c_last_error(), reason)
  end function

  subroutine squares_weighted_new(weights, table, stat)
    real(c_double), intent(in) :: weights(:)
    type(squares_weighted), intent(inout) :: table
    integer, intent(out), optional :: stat

    call finish(c_weighted_new(weights, length(weights), table%table), stat)
  end subroutine

  subroutine squares_weighted_free(table)
    type(squares_weighted), intent(inout) :: table

    call c_weighted_free(table%table)
    table%table = c_null_ptr
  end subroutine

  ! Indexes FROM 0, as in the other languages.
  subroutine squares_fill_weighted(key, counter, table, out, stride, stat)
    include "fill_arguments.inc"
    type(squares_weighted), intent(in) :: table
    integer(c_size_t), intent(inout), contiguous, target :: out(..)

    call finish(c_weighted(key, counters_of(counter, stride), table%table, &
        address(out), length(out)), stat)
  end subroutine

  ! Shuffles of 0 to n - 1. Counter epoch * n + i gives element i of shuffle number `epoch`.
  subroutine squares_fill_permutation(key, counter, n, out, stride, stat)
    include "fill_arguments.inc"
    integer(c_int64_t), intent(in) :: n
    integer(c_int64_t), intent(inout), contiguous, target :: out(..)

    call finish(c_permutation(key, counters_of(counter, stride), n, address(out), length(out)), stat)
  end subroutine

  subroutine bernoulli_logical(key, counter, p, out, stride, stat)
    include "fill_arguments.inc"
    real(c_double), intent(in), contiguous, target :: p(..)
    logical, intent(inout), contiguous, target :: out(..)
    logical(c_bool), allocatable, target :: narrow(:)
    logical, pointer :: wide(:)
    integer(c_int) :: status

    allocate (narrow(length(out)))
    status = c_bernoulli(key, counters_of(counter, stride), address(p), length(p), &
        address(narrow), length(out))
    if (status == 0 .and. length(out) > 0) then
      call c_f_pointer(c_loc(out), wide, [length(out)])
      wide = narrow
    end if
    call finish(status, stat)
  end subroutine

  subroutine standard_f32(key, counter, out, stride, stat)
    include "fill_arguments.inc"
    real(c_float), intent(inout), contiguous, target :: out(..)

    call finish(c_f32(key, counters_of(counter, stride), address(out), length(out)), stat)
  end subroutine

  subroutine standard_f64(key, counter, out, stride, stat)
    include "fill_arguments.inc"
    real(c_double), intent(inout), contiguous, target :: out(..)

    call finish(c_f64(key, counters_of(counter, stride), address(out), length(out)), stat)
  end subroutine

  subroutine standard_u32(key, counter, out, stride, stat)
    include "fill_arguments.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: out(..)

    call finish(c_u32(key, counters_of(counter, stride), address(out), length(out)), stat)
  end subroutine

  subroutine standard_u64(key, counter, out, stride, stat)
    include "fill_arguments.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: out(..)

    call finish(c_u64(key, counters_of(counter, stride), address(out), length(out)), stat)
  end subroutine

  subroutine open01_f32(key, counter, out, stride, stat)
    include "fill_arguments.inc"
    real(c_float), intent(inout), contiguous, target :: out(..)

    call finish(c_open01_f32(key, counters_of(counter, stride), address(out), length(out)), stat)
  end subroutine

  subroutine open01_f64(key, counter, out, stride, stat)
    include "fill_arguments.inc"
    real(c_double), intent(inout), contiguous, target :: out(..)

    call finish(c_open01_f64(key, counters_of(counter, stride), address(out), length(out)), stat)
  end subroutine

  subroutine uniform_f32(key, counter, low, high, out, stride, stat)
    include "fill_arguments.inc"
    real(c_float), intent(in), contiguous, target :: low(..), high(..)
    real(c_float), intent(inout), contiguous, target :: out(..)

    call finish(c_uniform_f32(key, counters_of(counter, stride), address(low), length(low), &
        address(high), length(high), address(out), length(out)), stat)
  end subroutine

  subroutine uniform_f64(key, counter, low, high, out, stride, stat)
    include "fill_arguments.inc"
    real(c_double), intent(in), contiguous, target :: low(..), high(..)
    real(c_double), intent(inout), contiguous, target :: out(..)

    call finish(c_uniform_f64(key, counters_of(counter, stride), address(low), length(low), &
        address(high), length(high), address(out), length(out)), stat)
  end subroutine

  subroutine uniform_i8(key, counter, low, high, out, stride, stat)
    include "fill_arguments.inc"
    integer(c_int8_t), intent(in), contiguous, target :: low(..), high(..)
    integer(c_int8_t), intent(inout), contiguous, target :: out(..)

    call finish(c_uniform_i8(key, counters_of(counter, stride), address(low), length(low), &
        address(high), length(high), address(out), length(out)), stat)
  end subroutine

  subroutine uniform_i16(key, counter, low, high, out, stride, stat)
    include "fill_arguments.inc"
    integer(c_int16_t), intent(in), contiguous, target :: low(..), high(..)
    integer(c_int16_t), intent(inout), contiguous, target :: out(..)

    call finish(c_uniform_i16(key, counters_of(counter, stride), address(low), length(low), &
        address(high), length(high), address(out), length(out)), stat)
  end subroutine

  subroutine uniform_i32(key, counter, low, high, out, stride, stat)
    include "fill_arguments.inc"
    integer(c_int32_t), intent(in), contiguous, target :: low(..), high(..)
    integer(c_int32_t), intent(inout), contiguous, target :: out(..)

    call finish(c_uniform_i32(key, counters_of(counter, stride), address(low), length(low), &
        address(high), length(high), address(out), length(out)), stat)
  end subroutine

  subroutine uniform_i64(key, counter, low, high, out, stride, stat)
    include "fill_arguments.inc"
    integer(c_int64_t), intent(in), contiguous, target :: low(..), high(..)
    integer(c_int64_t), intent(inout), contiguous, target :: out(..)

    call finish(c_uniform_i64(key, counters_of(counter, stride), address(low), length(low), &
        address(high), length(high), address(out), length(out)), stat)
  end subroutine

  subroutine bernoulli_bool(key, counter, p, out, stride, stat)
    include "fill_arguments.inc"
    real(c_double), intent(in), contiguous, target :: p(..)
    logical(c_bool), intent(inout), contiguous, target :: out(..)

    call finish(c_bernoulli(key, counters_of(counter, stride), address(p), length(p), &
        address(out), length(out)), stat)
  end subroutine

  subroutine normal_f32(key, counter, mean, std_dev, out, stride, stat)
    include "fill_arguments.inc"
    real(c_float), intent(in), contiguous, target :: mean(..), std_dev(..)
    real(c_float), intent(inout), contiguous, target :: out(..)

    call finish(c_normal_f32(key, counters_of(counter, stride), address(mean), length(mean), &
        address(std_dev), length(std_dev), address(out), length(out)), stat)
  end subroutine

  subroutine normal_f64(key, counter, mean, std_dev, out, stride, stat)
    include "fill_arguments.inc"
    real(c_double), intent(in), contiguous, target :: mean(..), std_dev(..)
    real(c_double), intent(inout), contiguous, target :: out(..)

    call finish(c_normal_f64(key, counters_of(counter, stride), address(mean), length(mean), &
        address(std_dev), length(std_dev), address(out), length(out)), stat)
  end subroutine

  subroutine exponential_f32(key, counter, rate, out, stride, stat)
    include "fill_arguments.inc"
    real(c_float), intent(in), contiguous, target :: rate(..)
    real(c_float), intent(inout), contiguous, target :: out(..)

    call finish(c_exponential_f32(key, counters_of(counter, stride), &
        address(rate), length(rate), address(out), length(out)), stat)
  end subroutine

  subroutine exponential_f64(key, counter, rate, out, stride, stat)
    include "fill_arguments.inc"
    real(c_double), intent(in), contiguous, target :: rate(..)
    real(c_double), intent(inout), contiguous, target :: out(..)

    call finish(c_exponential_f64(key, counters_of(counter, stride), &
        address(rate), length(rate), address(out), length(out)), stat)
  end subroutine

  subroutine lognormal_f32(key, counter, mu, sigma, out, stride, stat)
    include "fill_arguments.inc"
    real(c_float), intent(in), contiguous, target :: mu(..), sigma(..)
    real(c_float), intent(inout), contiguous, target :: out(..)

    call finish(c_lognormal_f32(key, counters_of(counter, stride), address(mu), length(mu), &
        address(sigma), length(sigma), address(out), length(out)), stat)
  end subroutine

  subroutine lognormal_f64(key, counter, mu, sigma, out, stride, stat)
    include "fill_arguments.inc"
    real(c_double), intent(in), contiguous, target :: mu(..), sigma(..)
    real(c_double), intent(inout), contiguous, target :: out(..)

    call finish(c_lognormal_f64(key, counters_of(counter, stride), address(mu), length(mu), &
        address(sigma), length(sigma), address(out), length(out)), stat)
  end subroutine

  subroutine truncated_normal_f32(key, counter, mean, std_dev, low, high, out, stride, stat)
    include "fill_arguments.inc"
    real(c_float), intent(in), contiguous, target :: mean(..), std_dev(..), low(..), high(..)
    real(c_float), intent(inout), contiguous, target :: out(..)

    call finish(c_truncated_normal_f32(key, counters_of(counter, stride), &
        address(mean), length(mean), address(std_dev), length(std_dev), &
        address(low), length(low), address(high), length(high), address(out), length(out)), &
        stat)
  end subroutine

  subroutine truncated_normal_f64(key, counter, mean, std_dev, low, high, out, stride, stat)
    include "fill_arguments.inc"
    real(c_double), intent(in), contiguous, target :: mean(..), std_dev(..), low(..), high(..)
    real(c_double), intent(inout), contiguous, target :: out(..)

    call finish(c_truncated_normal_f64(key, counters_of(counter, stride), &
        address(mean), length(mean), address(std_dev), length(std_dev), &
        address(low), length(low), address(high), length(high), address(out), length(out)), &
        stat)
  end subroutine

  subroutine gamma_f32(key, counter, shape, scale, out, stride, stat)
    include "fill_arguments.inc"
    real(c_float), intent(in), contiguous, target :: shape(..), scale(..)
    real(c_float), intent(inout), contiguous, target :: out(..)

    call finish(c_gamma_f32(key, counters_of(counter, stride), address(shape), length(shape), &
        address(scale), length(scale), address(out), length(out)), stat)
  end subroutine

  subroutine gamma_f64(key, counter, shape, scale, out, stride, stat)
    include "fill_arguments.inc"
    real(c_double), intent(in), contiguous, target :: shape(..), scale(..)
    real(c_double), intent(inout), contiguous, target :: out(..)

    call finish(c_gamma_f64(key, counters_of(counter, stride), address(shape), length(shape), &
        address(scale), length(scale), address(out), length(out)), stat)
  end subroutine

  subroutine beta_f32(key, counter, alpha, beta, out, stride, stat)
    include "fill_arguments.inc"
    real(c_float), intent(in), contiguous, target :: alpha(..), beta(..)
    real(c_float), intent(inout), contiguous, target :: out(..)

    call finish(c_beta_f32(key, counters_of(counter, stride), address(alpha), length(alpha), &
        address(beta), length(beta), address(out), length(out)), stat)
  end subroutine

  subroutine beta_f64(key, counter, alpha, beta, out, stride, stat)
    include "fill_arguments.inc"
    real(c_double), intent(in), contiguous, target :: alpha(..), beta(..)
    real(c_double), intent(inout), contiguous, target :: out(..)

    call finish(c_beta_f64(key, counters_of(counter, stride), address(alpha), length(alpha), &
        address(beta), length(beta), address(out), length(out)), stat)
  end subroutine

  subroutine poisson_i64(key, counter, mean, out, stride, stat)
    include "fill_arguments.inc"
    real(c_double), intent(in), contiguous, target :: mean(..)
    integer(c_int64_t), intent(inout), contiguous, target :: out(..)

    call finish(c_poisson(key, counters_of(counter, stride), address(mean), length(mean), &
        address(out), length(out)), stat)
  end subroutine

  subroutine binomial_i64(key, counter, n, p, out, stride, stat)
    include "fill_arguments.inc"
    integer(c_int64_t), intent(in), contiguous, target :: n(..)
    real(c_double), intent(in), contiguous, target :: p(..)
    integer(c_int64_t), intent(inout), contiguous, target :: out(..)

    call finish(c_binomial(key, counters_of(counter, stride), address(n), length(n), &
        address(p), length(p), address(out), length(out)), stat)
  end subroutine

end module
