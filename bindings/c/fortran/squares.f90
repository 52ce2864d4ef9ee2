! Squares for Fortran 2018, over squares.h, which describes the keys and distributions.
!
!     real(real64) :: x(100, 100)
!     call squares_fill_normal(squares_key_from_seed(42), 0, 0d0, 1d0, x)
!     if (x(2, 1) /= squares_normal(squares_key_from_seed(42), 1, 0d0, 1d0)) error stop
!
! A key is an integer(int64) that holds the 64 bits of an unsigned number, so half of all keys are
! negative. Print one with the format (z16.16). squares_keys.f90 has the functions that make them.
! A counter, a stride or a number of trials is an integer of 32 or 64 bits.
!
! FILLS take (key, counter, parameters..., out [, stride=] [, stat=] [, errmsg=]). `out` is a
! scalar, or an array or section of any rank. Its element i, from 0 in Fortran's element order, gets
! the value at counter + i * stride. `counter` may instead be an array that lists them all, and each
! parameter may be an array of the size of `out`.
!
! A refused call changes nothing. It sets `stat` to one of the header's statuses and `errmsg` to the
! reason, or without `stat` it stops the program and says why.
!
! FUNCTIONS OF ONE VALUE take (key, counter, parameters...), and are elemental. For a bad parameter
! a real is NaN, and an integer is -1.
module squares
  use, intrinsic :: iso_c_binding
  use squares_c
  use squares_keys
  use squares_staging
  implicit none
  private

  public :: squares_key_from_seed, squares_key_derive, squares_key_child, squares_key_named
  public :: squares_key_check, squares_key_parse
  public :: squares_backend, squares_set_backend, squares_last_error
  public :: squares_weighted_new, squares_weighted_free

  ! From here, `cargo xtask c --header` writes the declarations.

  ! Floats in [0, 1), or integers with all their bits random.
  !   call squares_fill(key, counter, out)
  !   squares_u32(key, counter)
  !   squares_u64(key, counter)
  !   squares_f32(key, counter)
  !   squares_f64(key, counter)
  public :: squares_fill, squares_u32, squares_u64, squares_f32, squares_f64
  interface squares_fill
    module procedure fill_u32_at_i64, fill_u32_at_i32, fill_u64_at_i64, fill_u64_at_i32, &
        fill_f32_at_i64, fill_f32_at_i32, fill_f64_at_i64, fill_f64_at_i32
  end interface
  interface squares_u32
    module procedure one_u32_at_i64, one_u32_at_i32
  end interface
  interface squares_u64
    module procedure one_u64_at_i64, one_u64_at_i32
  end interface
  interface squares_f32
    module procedure one_f32_at_i64, one_f32_at_i32
  end interface
  interface squares_f64
    module procedure one_f64_at_i64, one_f64_at_i32
  end interface

  ! Floats in (0, 1), so safe to take the logarithm of.
  !   call squares_fill_open01(key, counter, out)
  !   squares_open01_f32(key, counter)
  !   squares_open01_f64(key, counter)
  public :: squares_fill_open01, squares_open01_f32, squares_open01_f64
  interface squares_fill_open01
    module procedure fill_open01_f32_at_i64, fill_open01_f32_at_i32, fill_open01_f64_at_i64, &
        fill_open01_f64_at_i32
  end interface
  interface squares_open01_f32
    module procedure one_open01_f32_at_i64, one_open01_f32_at_i32
  end interface
  interface squares_open01_f64
    module procedure one_open01_f64_at_i64, one_open01_f64_at_i32
  end interface

  ! Floats from `low` up to `high`, which is never given. Integers from `low` to `high`, BOTH
  ! INCLUDED, with no bias.
  !   call squares_fill_uniform(key, counter, low, high, out)
  !   squares_uniform(key, counter, low, high)
  public :: squares_fill_uniform, squares_uniform
  interface squares_fill_uniform
    module procedure fill_uniform_f32_at_i64, fill_uniform_f32_at_i32, fill_uniform_f64_at_i64, &
        fill_uniform_f64_at_i32, fill_uniform_i8_at_i64, fill_uniform_i8_at_i32, &
        fill_uniform_i16_at_i64, fill_uniform_i16_at_i32, fill_uniform_i32_at_i64, &
        fill_uniform_i32_at_i32, fill_uniform_i64_at_i64, fill_uniform_i64_at_i32
  end interface
  interface squares_uniform
    module procedure one_uniform_f32_at_i64, one_uniform_f32_at_i32, one_uniform_f64_at_i64, &
        one_uniform_f64_at_i32
  end interface

  ! True with probability `p`.
  !   call squares_fill_bernoulli(key, counter, p, out)
  !   squares_bernoulli(key, counter, p), which is 1 or 0
  public :: squares_fill_bernoulli, squares_bernoulli
  interface squares_fill_bernoulli
    module procedure fill_bernoulli_at_i64, fill_bernoulli_at_i32, fill_bernoulli_logical_at_i64, &
        fill_bernoulli_logical_at_i32
  end interface
  interface squares_bernoulli
    module procedure one_bernoulli_at_i64, one_bernoulli_at_i32
  end interface

  ! Normal values, centred on `mean`. The standard deviation `std_dev` may be 0.
  !   call squares_fill_normal(key, counter, mean, std_dev, out)
  !   squares_normal(key, counter, mean, std_dev)
  public :: squares_fill_normal, squares_normal
  interface squares_fill_normal
    module procedure fill_normal_f32_at_i64, fill_normal_f32_at_i32, fill_normal_f64_at_i64, &
        fill_normal_f64_at_i32
  end interface
  interface squares_normal
    module procedure one_normal_f32_at_i64, one_normal_f32_at_i32, one_normal_f64_at_i64, &
        one_normal_f64_at_i32
  end interface

  ! Exponential values, whose mean is 1 / `rate`.
  !   call squares_fill_exponential(key, counter, rate, out)
  !   squares_exponential(key, counter, rate)
  public :: squares_fill_exponential, squares_exponential
  interface squares_fill_exponential
    module procedure fill_exponential_f32_at_i64, fill_exponential_f32_at_i32, &
        fill_exponential_f64_at_i64, fill_exponential_f64_at_i32
  end interface
  interface squares_exponential
    module procedure one_exponential_f32_at_i64, one_exponential_f32_at_i32, &
        one_exponential_f64_at_i64, one_exponential_f64_at_i32
  end interface

  ! Values whose logarithms are normal, centred on `mu` with standard deviation `sigma`.
  !   call squares_fill_lognormal(key, counter, mu, sigma, out)
  !   squares_lognormal(key, counter, mu, sigma)
  public :: squares_fill_lognormal, squares_lognormal
  interface squares_fill_lognormal
    module procedure fill_lognormal_f32_at_i64, fill_lognormal_f32_at_i32, &
        fill_lognormal_f64_at_i64, fill_lognormal_f64_at_i32
  end interface
  interface squares_lognormal
    module procedure one_lognormal_f32_at_i64, one_lognormal_f32_at_i32, one_lognormal_f64_at_i64, &
        one_lognormal_f64_at_i32
  end interface

  ! Normal values, given that they lie from `low` to `high`. Those are in the values' own units, not
  ! in deviations, and may be infinite.
  !   call squares_fill_truncated_normal(key, counter, mean, std_dev, low, high, out)
  !   squares_truncated_normal(key, counter, mean, std_dev, low, high)
  public :: squares_fill_truncated_normal, squares_truncated_normal
  interface squares_fill_truncated_normal
    module procedure fill_truncated_normal_f32_at_i64, fill_truncated_normal_f32_at_i32, &
        fill_truncated_normal_f64_at_i64, fill_truncated_normal_f64_at_i32
  end interface
  interface squares_truncated_normal
    module procedure one_truncated_normal_f32_at_i64, one_truncated_normal_f32_at_i32, &
        one_truncated_normal_f64_at_i64, one_truncated_normal_f64_at_i32
  end interface

  ! Gamma values, whose mean is `shape` * `scale`.
  !   call squares_fill_gamma(key, counter, shape, scale, out)
  !   squares_gamma(key, counter, shape, scale)
  public :: squares_fill_gamma, squares_gamma
  interface squares_fill_gamma
    module procedure fill_gamma_f32_at_i64, fill_gamma_f32_at_i32, fill_gamma_f64_at_i64, &
        fill_gamma_f64_at_i32
  end interface
  interface squares_gamma
    module procedure one_gamma_f32_at_i64, one_gamma_f32_at_i32, one_gamma_f64_at_i64, &
        one_gamma_f64_at_i32
  end interface

  ! Beta values, whose mean is `alpha` / (`alpha` + `beta`).
  !   call squares_fill_beta(key, counter, alpha, beta, out)
  !   squares_beta(key, counter, alpha, beta)
  public :: squares_fill_beta, squares_beta
  interface squares_fill_beta
    module procedure fill_beta_f32_at_i64, fill_beta_f32_at_i32, fill_beta_f64_at_i64, &
        fill_beta_f64_at_i32
  end interface
  interface squares_beta
    module procedure one_beta_f32_at_i64, one_beta_f32_at_i32, one_beta_f64_at_i64, &
        one_beta_f64_at_i32
  end interface

  ! Poisson counts, whose mean is `mean`, from 0 to 2^63.
  !   call squares_fill_poisson(key, counter, mean, out)
  !   squares_poisson(key, counter, mean)
  public :: squares_fill_poisson, squares_poisson
  interface squares_fill_poisson
    module procedure fill_poisson_at_i64, fill_poisson_at_i32
  end interface
  interface squares_poisson
    module procedure one_poisson_at_i64, one_poisson_at_i32
  end interface

  ! The successes in `n` trials of probability `p`. `n` is below 2^63.
  !   call squares_fill_binomial(key, counter, n, p, out)
  !   squares_binomial(key, counter, n, p)
  public :: squares_fill_binomial, squares_binomial
  interface squares_fill_binomial
    module procedure fill_binomial_at_i64, fill_binomial_at_i32, fill_binomial_of_i32_at_i64, &
        fill_binomial_of_i32_at_i32
  end interface
  interface squares_binomial
    module procedure one_binomial_at_i64, one_binomial_at_i32, one_binomial_of_i32_at_i64, &
        one_binomial_of_i32_at_i32
  end interface

  ! Shuffles of 0 to `n` - 1, for `n` from 1 to 2^63. Counter epoch * `n` + i gives element i of
  ! shuffle number epoch, so a whole shuffle starts at a multiple of `n`.
  !   call squares_fill_permutation(key, counter, n, out)
  !   squares_permutation(key, counter, n)
  public :: squares_fill_permutation, squares_permutation
  interface squares_fill_permutation
    module procedure fill_permutation_at_i64, fill_permutation_at_i32, &
        fill_permutation_of_i32_at_i64, fill_permutation_of_i32_at_i32
  end interface
  interface squares_permutation
    module procedure one_permutation_at_i64, one_permutation_at_i32, &
        one_permutation_of_i32_at_i64, one_permutation_of_i32_at_i32
  end interface

  ! Up to here, `cargo xtask c --header` writes the declarations.

  ! An index from 0 to `n` - 1, of the kind of `n`. This is the one value of an integer range: the
  ! fill of `low` to `high` gives `low` plus the index below `high` - `low` + 1.
  !   squares_uniform_below(key, counter, n)
  public :: squares_uniform_below
  interface squares_uniform_below
    module procedure below_i32_at_i32, below_i64_at_i32, below_i32_at_i64, below_i64_at_i64
  end interface

  ! Indexes into a table's weights, FROM 0 as in the other languages, of the kind c_size_t.
  !   call squares_fill_weighted(key, counter, table, out)
  !   squares_weighted_index(key, counter, table)
  public :: squares_fill_weighted, squares_weighted_index
  interface squares_fill_weighted
    module procedure fill_weighted_at_i32, fill_weighted_at_i64
  end interface
  interface squares_weighted_index
    module procedure weighted_at_i32, weighted_at_i64
  end interface

  ! A table for weighted choice. Copies share it, so free only one of them.
  type, public :: squares_weighted
    private
    type(c_ptr) :: table = c_null_ptr
  end type

contains

  ! Do not call it while another thread sets the backend.
  function squares_backend() result(name)
    character(c_length(c_backend())) :: name

    name = text_at(c_backend())
  end function

  subroutine squares_set_backend(name, stat, errmsg)
    character(*), intent(in) :: name
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg

    call finish(c_set_backend(name // c_null_char), stat, errmsg)
  end subroutine

  ! Why this thread's last refused call was refused. An index in it counts from 0.
  function squares_last_error() result(reason)
    character(c_length(c_last_error())) :: reason

    reason = text_at(c_last_error())
  end function

  subroutine squares_weighted_new(weights, table, stat, errmsg)
    real(c_double), intent(in) :: weights(:)
    type(squares_weighted), intent(inout) :: table
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg

    call finish(c_weighted_new(weights, size(weights, kind=c_size_t), table%table), stat, errmsg)
  end subroutine

  subroutine squares_weighted_free(table)
    type(squares_weighted), intent(inout) :: table

    call c_weighted_free(table%table)
    table%table = c_null_ptr
  end subroutine

  subroutine fill_weighted_at_i32(key, counter, table, out, stride, stat, errmsg)
    integer(c_int32_t), intent(in), target :: counter(..)
    include "fill_weighted.inc"
  end subroutine

  elemental integer(c_size_t) function weighted_at_i32(key, counter, table) result(index)
    integer(c_int64_t), intent(in) :: key
    integer(c_int32_t), intent(in) :: counter
    type(squares_weighted), intent(in) :: table

    index = c_weighted_index(key, int(counter, c_int64_t), table%table)
  end function

  subroutine fill_weighted_at_i64(key, counter, table, out, stride, stat, errmsg)
    integer(c_int64_t), intent(in), target :: counter(..)
    include "fill_weighted.inc"
  end subroutine

  elemental integer(c_size_t) function weighted_at_i64(key, counter, table) result(index)
    integer(c_int64_t), intent(in) :: key
    integer(c_int64_t), intent(in) :: counter
    type(squares_weighted), intent(in) :: table

    index = c_weighted_index(key, counter, table%table)
  end function

  elemental integer(c_int32_t) function below_i32_at_i32(key, counter, n) result(index)
    integer(c_int64_t), intent(in) :: key
    integer(c_int32_t), intent(in) :: counter
    integer(c_int32_t), intent(in) :: n

    index = int(c_uniform_below(key, int(counter, c_int64_t), int(max(n, 0), c_int64_t)), kind(n))
  end function

  elemental integer(c_int64_t) function below_i64_at_i32(key, counter, n) result(index)
    integer(c_int64_t), intent(in) :: key
    integer(c_int32_t), intent(in) :: counter
    integer(c_int64_t), intent(in) :: n

    index = int(c_uniform_below(key, int(counter, c_int64_t), max(n, 0_c_int64_t)), kind(n))
  end function

  elemental integer(c_int32_t) function below_i32_at_i64(key, counter, n) result(index)
    integer(c_int64_t), intent(in) :: key
    integer(c_int64_t), intent(in) :: counter
    integer(c_int32_t), intent(in) :: n

    index = int(c_uniform_below(key, counter, int(max(n, 0), c_int64_t)), kind(n))
  end function

  elemental integer(c_int64_t) function below_i64_at_i64(key, counter, n) result(index)
    integer(c_int64_t), intent(in) :: key
    integer(c_int64_t), intent(in) :: counter
    integer(c_int64_t), intent(in) :: n

    index = int(c_uniform_below(key, counter, max(n, 0_c_int64_t)), kind(n))
  end function

  include "procedures.inc"

end module
