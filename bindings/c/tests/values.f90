! The Fortran module takes plain integers, works in pure code and threads, and reports refusals.
program values
  use, intrinsic :: iso_c_binding, only: c_bool, c_size_t
  use, intrinsic :: iso_fortran_env
  use squares
  implicit none
  integer(int64), parameter :: key = int(z'548c9decbce65297', int64), zero = 0

  if (command_argument_count() > 0) call refuse_without_stat()
  call plain_integers()
  call one_value()
  call keys_and_backends()
  call absent_arguments()
  call refusals()
  call refusals_in_threads()

contains

  include "check.inc"

  subroutine plain_integers()
    real(real64) :: whole(40), x(10)
    integer(int64) :: counts(10), expected(10)
    integer :: i

    call squares_fill(key, -5_int64, whole)
    call squares_fill(key, -5, x, stride=4)
    call check(all(x == whole(::4)), "a plain counter and stride")
    call squares_fill(key, [(14 - 2 * i, i = 0, 9)], x)
    call check(all(x == whole(20:1:-2)), "a list of plain counters")
    call squares_fill_binomial(key, zero, [(100_int64 * i, i = 1, 10)], 0.3d0, expected)
    call squares_fill_binomial(key, 0, [(100 * i, i = 1, 10)], 0.3d0, counts)
    call check(all(counts == expected), "plain trials")
    call check(all(squares_binomial(key, [(i, i = 0, 9)], [(100 * i, i = 1, 10)], 0.3d0) == expected), &
        "plain trials, one at a time")
    call squares_fill_permutation(key, zero, 10_int64, expected)
    call squares_fill_permutation(key, 0, 10, counts)
    call check(all(counts == expected) .and. squares_permutation(key, 9, 10) == expected(10), "a plain n")
    call check(squares_key_from_seed(42) == squares_key_from_seed(42_int64), "a plain seed")
    call check(all([squares_key_derive(4, 2), squares_key_derive(4_int64, 2), squares_key_derive(4, 2_int64)] &
        == squares_key_derive(4_int64, 2_int64)), "a plain seed or index")
    call check(squares_key_child(key, 7) == squares_key_child(key, 7_int64), "a plain index")
  end subroutine

  subroutine one_value()
    real(real32) :: filled(50), x(50)
    integer :: dice(50), i
    logical :: coins(50), coin
    logical(c_bool) :: small_coins(50)

    call squares_fill_normal(squares_key_child(squares_key_named(key, "kicks"), 3), 1, 0., 2., filled)
    do concurrent (i = 1:50)
      x(i) = squares_normal(squares_key_child(squares_key_named(key, "kicks"), 3), i, 0., 2.)
    end do
    call check(all(x == filled), "do concurrent")
    call squares_fill_uniform(key, 1, 1, 6, dice)
    call check(all(1 + squares_uniform_below(key, [(i, i = 1, 50)], 6) == dice), "dice")
    call check(all(1 + [squares_uniform_below(key, 9_int64, 6), int(squares_uniform_below(key, 9, 6_int64))] &
        == dice(9)), "a die, by other kinds")
    call check(all(squares_uniform_below(key, 0, [0, -6]) == -1), "a bad range")
    call squares_fill_bernoulli(key, 1, 0.5d0, coins)
    call squares_fill_bernoulli(key, 1, 0.5d0, small_coins)
    call check(all(merge(1, 0, coins) == squares_bernoulli(key, [(i, i = 1, 50)], 0.5d0)), "coins")
    call check(all(coins .eqv. logical(small_coins)), "coins of both kinds")
    do i = 1, 50
      call squares_fill_bernoulli(key, int(i, int64), 0.5d0, coin)
      call check(coin .eqv. coins(i), "one coin")
    end do
  end subroutine

  subroutine keys_and_backends()
    integer(int64) :: root

    root = squares_key_from_seed(42_int64)
    call squares_key_check(root)
    call check(root == squares_key_parse("0xa681e2c5c82b41df  ") .and. root < 0, "from a seed")
    call check(squares_key_derive(42_int64, 1_int64) == squares_key_parse("0x71cdfa69654bf179"), "derived")
    call check(squares_key_child(root, zero) == squares_key_parse("0xd5a97ce674bca253"), "a child")
    call check(squares_key_named(root, "kicks  ") == squares_key_parse("0x19c6ae8dfb543c97"), "named")
    call squares_set_backend("scalar")
    call check(squares_backend() == "scalar", "the backend")
  end subroutine

  subroutine absent_arguments(stride, stat)
    integer(int64), intent(in), optional :: stride
    integer, intent(out), optional :: stat
    real(real64) :: x(2)

    call squares_fill(key, zero, x, stride, stat)
    call check(x(2) == squares_f64(key, 1), "an absent stride")
    call check(squares_key_named(key, "a", stat) == squares_key_named(key, "a"), "an absent stat")
  end subroutine

  subroutine refusals()
    type(squares_weighted) :: no_table
    real(real64) :: x(6)
    integer(c_size_t) :: pick
    character(80) :: reason
    integer :: stat

    x = 7
    call squares_fill_normal(key, zero, 0d0, [1d0, 1d0, -1d0], x(::2), stat=stat)
    call check(index(squares_last_error(), "at index 2") > 0 .and. stat /= 0, "a bad parameter")
    call squares_fill_normal(key, zero, [1d0, 2d0], 1d0, x, stat=stat)
    call check(stat /= 0, "too few parameters")
    call squares_fill(key, [zero], x(:1), stride=2_int64, stat=stat)
    call check(stat /= 0, "a list with a stride")
    call squares_fill_weighted(key, zero, no_table, pick, stat=stat)
    call check(stat /= 0 .and. all(x == 7), "no table")
    call squares_key_check(42_int64, stat, reason)
    call check(index(reason, "weak") > 0, "a weak key")
    call check(squares_key_parse("key", stat, reason) == 0, "no key")
    call check(index(reason, "not a number") > 0, "why it is no key")
    call check(squares_key_named(key, char(255), stat, reason) == 0, "a bad name")
    call check(index(reason, "UTF-8") > 0, "why the name is bad")
    call squares_set_backend("avx3", stat, reason)
    call check(index(reason, "avx3") > 0, "a bad backend")
    call squares_weighted_new([0d0], no_table, stat, reason)
    call check(index(reason, "`weights`") > 0, "bad weights")
    reason = "as it was"
    call squares_fill(key, zero, x, stat=stat, errmsg=reason)
    call check(stat == 0 .and. reason == "as it was", "success")
  end subroutine

  ! Neighbours' reasons differ in length.
  subroutine refusals_in_threads()
    character(*), parameter :: reasons(0:1) = [character(40) :: &
        "`mean` must be from 0 to 2^63", "`std_dev` must be zero or positive"]
    character(80) :: reason
    real(real64) :: x
    integer(int64) :: count
    integer :: i, stat, wrong

    wrong = 0
    !$omp parallel do num_threads(4) schedule(static, 1) private(reason, x, count, stat) reduction(+:wrong)
    do i = 1, 200000
      if (mod(i, 2) == 0) call squares_fill_poisson(key, i, -1d0, count, stat=stat, errmsg=reason)
      if (mod(i, 2) == 1) call squares_fill_normal(key, i, 0d0, -1d0, x, stat=stat, errmsg=reason)
      if (reason /= reasons(mod(i, 2))) wrong = wrong + 1
      if (squares_last_error() /= reason) wrong = wrong + 1
    end do
    call check(wrong == 0, "each thread's own reason")
  end subroutine

  subroutine refuse_without_stat()
    real(real64) :: x

    x = 0
    call squares_fill_normal(key, zero, 0d0, -1d0, x)
  end subroutine

end program
