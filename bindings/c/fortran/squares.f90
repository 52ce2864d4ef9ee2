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

  ! Values of Student's t, with `df` degrees of freedom.
  !   call squares_fill_student_t(key, counter, df, out)
  !   squares_student_t(key, counter, df)
  public :: squares_fill_student_t, squares_student_t
  interface squares_fill_student_t
    module procedure fill_student_t_f32_at_i64, fill_student_t_f32_at_i32, &
        fill_student_t_f64_at_i64, fill_student_t_f64_at_i32
  end interface
  interface squares_student_t
    module procedure one_student_t_f32_at_i64, one_student_t_f32_at_i32, one_student_t_f64_at_i64, &
        one_student_t_f64_at_i32
  end interface

  ! Cauchy values, whose median is `location`. Half are within `scale` of it.
  !   call squares_fill_cauchy(key, counter, location, scale, out)
  !   squares_cauchy(key, counter, location, scale)
  public :: squares_fill_cauchy, squares_cauchy
  interface squares_fill_cauchy
    module procedure fill_cauchy_f32_at_i64, fill_cauchy_f32_at_i32, fill_cauchy_f64_at_i64, &
        fill_cauchy_f64_at_i32
  end interface
  interface squares_cauchy
    module procedure one_cauchy_f32_at_i64, one_cauchy_f32_at_i32, one_cauchy_f64_at_i64, &
        one_cauchy_f64_at_i32
  end interface

  ! Laplace values, whose mean is `location`. Their mean distance from it is `scale`.
  !   call squares_fill_laplace(key, counter, location, scale, out)
  !   squares_laplace(key, counter, location, scale)
  public :: squares_fill_laplace, squares_laplace
  interface squares_fill_laplace
    module procedure fill_laplace_f32_at_i64, fill_laplace_f32_at_i32, fill_laplace_f64_at_i64, &
        fill_laplace_f64_at_i32
  end interface
  interface squares_laplace
    module procedure one_laplace_f32_at_i64, one_laplace_f32_at_i32, one_laplace_f64_at_i64, &
        one_laplace_f64_at_i32
  end interface

  ! Logistic values, whose mean is `location`, stretched by `scale`.
  !   call squares_fill_logistic(key, counter, location, scale, out)
  !   squares_logistic(key, counter, location, scale)
  public :: squares_fill_logistic, squares_logistic
  interface squares_fill_logistic
    module procedure fill_logistic_f32_at_i64, fill_logistic_f32_at_i32, fill_logistic_f64_at_i64, &
        fill_logistic_f64_at_i32
  end interface
  interface squares_logistic
    module procedure one_logistic_f32_at_i64, one_logistic_f32_at_i32, one_logistic_f64_at_i64, &
        one_logistic_f64_at_i32
  end interface

  ! Gumbel values, as of maxima, whose mode is `location`, stretched by `scale`.
  !   call squares_fill_gumbel(key, counter, location, scale, out)
  !   squares_gumbel(key, counter, location, scale)
  public :: squares_fill_gumbel, squares_gumbel
  interface squares_fill_gumbel
    module procedure fill_gumbel_f32_at_i64, fill_gumbel_f32_at_i32, fill_gumbel_f64_at_i64, &
        fill_gumbel_f64_at_i32
  end interface
  interface squares_gumbel
    module procedure one_gumbel_f32_at_i64, one_gumbel_f32_at_i32, one_gumbel_f64_at_i64, &
        one_gumbel_f64_at_i32
  end interface

  ! Weibull values: `scale` times an exponential value to the power 1 / `shape`.
  !   call squares_fill_weibull(key, counter, shape, scale, out)
  !   squares_weibull(key, counter, shape, scale)
  public :: squares_fill_weibull, squares_weibull
  interface squares_fill_weibull
    module procedure fill_weibull_f32_at_i64, fill_weibull_f32_at_i32, fill_weibull_f64_at_i64, &
        fill_weibull_f64_at_i32
  end interface
  interface squares_weibull
    module procedure one_weibull_f32_at_i64, one_weibull_f32_at_i32, one_weibull_f64_at_i64, &
        one_weibull_f64_at_i32
  end interface

  ! Pareto values from `scale` up. A smaller `shape` gives a longer tail.
  !   call squares_fill_pareto(key, counter, shape, scale, out)
  !   squares_pareto(key, counter, shape, scale)
  public :: squares_fill_pareto, squares_pareto
  interface squares_fill_pareto
    module procedure fill_pareto_f32_at_i64, fill_pareto_f32_at_i32, fill_pareto_f64_at_i64, &
        fill_pareto_f64_at_i32
  end interface
  interface squares_pareto
    module procedure one_pareto_f32_at_i64, one_pareto_f32_at_i32, one_pareto_f64_at_i64, &
        one_pareto_f64_at_i32
  end interface

  ! Values from `low` to `high`, whose density is a triangle that peaks at `mode`.
  !   call squares_fill_triangular(key, counter, low, mode, high, out)
  !   squares_triangular(key, counter, low, mode, high)
  public :: squares_fill_triangular, squares_triangular
  interface squares_fill_triangular
    module procedure fill_triangular_f32_at_i64, fill_triangular_f32_at_i32, &
        fill_triangular_f64_at_i64, fill_triangular_f64_at_i32
  end interface
  interface squares_triangular
    module procedure one_triangular_f32_at_i64, one_triangular_f32_at_i32, &
        one_triangular_f64_at_i64, one_triangular_f64_at_i32
  end interface

  ! Angles from -pi to pi, about `mean`. With a `concentration` of 0 they are uniform.
  !   call squares_fill_von_mises(key, counter, mean, concentration, out)
  !   squares_von_mises(key, counter, mean, concentration)
  public :: squares_fill_von_mises, squares_von_mises
  interface squares_fill_von_mises
    module procedure fill_von_mises_f32_at_i64, fill_von_mises_f32_at_i32, &
        fill_von_mises_f64_at_i64, fill_von_mises_f64_at_i32
  end interface
  interface squares_von_mises
    module procedure one_von_mises_f32_at_i64, one_von_mises_f32_at_i32, one_von_mises_f64_at_i64, &
        one_von_mises_f64_at_i32
  end interface

  ! Inverse Gaussian values, whose variance is `mean`^3 / `shape`.
  !   call squares_fill_inverse_gaussian(key, counter, mean, shape, out)
  !   squares_inverse_gaussian(key, counter, mean, shape)
  public :: squares_fill_inverse_gaussian, squares_inverse_gaussian
  interface squares_fill_inverse_gaussian
    module procedure fill_inverse_gaussian_f32_at_i64, fill_inverse_gaussian_f32_at_i32, &
        fill_inverse_gaussian_f64_at_i64, fill_inverse_gaussian_f64_at_i32
  end interface
  interface squares_inverse_gaussian
    module procedure one_inverse_gaussian_f32_at_i64, one_inverse_gaussian_f32_at_i32, &
        one_inverse_gaussian_f64_at_i64, one_inverse_gaussian_f64_at_i32
  end interface

  ! Values of Fisher's F, with `numerator_df` and `denominator_df` degrees of freedom.
  !   call squares_fill_fisher_f(key, counter, numerator_df, denominator_df, out)
  !   squares_fisher_f(key, counter, numerator_df, denominator_df)
  public :: squares_fill_fisher_f, squares_fisher_f
  interface squares_fill_fisher_f
    module procedure fill_fisher_f_f32_at_i64, fill_fisher_f_f32_at_i32, fill_fisher_f_f64_at_i64, &
        fill_fisher_f_f64_at_i32
  end interface
  interface squares_fisher_f
    module procedure one_fisher_f_f32_at_i64, one_fisher_f_f32_at_i32, one_fisher_f_f64_at_i64, &
        one_fisher_f_f64_at_i32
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

  ! The trials up to and including the first success, so at least 1. The probability `p` is from
  ! 5e-18 to 1.
  !   call squares_fill_geometric(key, counter, p, out)
  !   squares_geometric(key, counter, p)
  public :: squares_fill_geometric, squares_geometric
  interface squares_fill_geometric
    module procedure fill_geometric_at_i64, fill_geometric_at_i32
  end interface
  interface squares_geometric
    module procedure one_geometric_at_i64, one_geometric_at_i32
  end interface

  ! The failures before `n` successes, in trials of probability `p`. `n` need not be whole.
  !   call squares_fill_negative_binomial(key, counter, n, p, out)
  !   squares_negative_binomial(key, counter, n, p)
  public :: squares_fill_negative_binomial, squares_negative_binomial
  interface squares_fill_negative_binomial
    module procedure fill_negative_binomial_at_i64, fill_negative_binomial_at_i32
  end interface
  interface squares_negative_binomial
    module procedure one_negative_binomial_at_i64, one_negative_binomial_at_i32
  end interface

  ! The good items among `draws` that are taken, without replacement, from `good` and `bad` ones.
  !   call squares_fill_hypergeometric(key, counter, good, bad, draws, out)
  !   squares_hypergeometric(key, counter, good, bad, draws)
  public :: squares_fill_hypergeometric, squares_hypergeometric
  interface squares_fill_hypergeometric
    module procedure fill_hypergeometric_at_i64, fill_hypergeometric_at_i32, &
        fill_hypergeometric_of_i32_at_i64, fill_hypergeometric_of_i32_at_i32
  end interface
  interface squares_hypergeometric
    module procedure one_hypergeometric_at_i64, one_hypergeometric_at_i32, &
        one_hypergeometric_of_i32_at_i64, one_hypergeometric_of_i32_at_i32
  end interface

  ! Counts k from 1 to 2^63 - 1, in proportion to k^-`exponent`. `exponent` is above 1.
  !   call squares_fill_zeta(key, counter, exponent, out)
  !   squares_zeta(key, counter, exponent)
  public :: squares_fill_zeta, squares_zeta
  interface squares_fill_zeta
    module procedure fill_zeta_at_i64, fill_zeta_at_i32
  end interface
  interface squares_zeta
    module procedure one_zeta_at_i64, one_zeta_at_i32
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
