! The Fortran module has the frozen values, for any rank and section, and reports refusals.
program values
  use, intrinsic :: iso_c_binding, only: c_bool, c_size_t
  use, intrinsic :: iso_fortran_env
  use squares
  implicit none
  integer(int64), parameter :: key = int(z'548c9decbce65297', int64), zero = 0
  integer, parameter :: n = 150000

  if (command_argument_count() > 0) call refuse_without_stat()
  call reals()
  call whole_numbers()
  call sections()
  call keys_and_backends()
  call refusals()

contains

  subroutine check(holds, what)
    logical, intent(in) :: holds
    character(*), intent(in) :: what

    if (.not. holds) error stop what
  end subroutine

  ! `cargo xtask c` checks the line.
  subroutine print_digest(name, words)
    character(*), intent(in) :: name
    integer(int64), intent(in) :: words(:)
    integer, parameter :: wide = selected_int_kind(38)
    integer(int64) :: digest
    integer(wide) :: product
    integer :: i

    digest = 0
    do i = 1, size(words)
      product = ieor(digest, words(i)) * int(z'9e3779b97f4a7c15', wide)
      digest = ishftc(int(shifta(shiftl(product, 64), 64), int64), 29)
    end do
    print '(a, ": ", z16.16)', name, digest
  end subroutine

  subroutine digest_32(name, x)
    character(*), intent(in) :: name
    real(real32), intent(in) :: x(n)

    call print_digest(name, ibits(int(transfer(x, [0_int32]), int64), 0, 32))
  end subroutine

  subroutine digest_64(name, x)
    character(*), intent(in) :: name
    real(real64), intent(in) :: x(n)

    call print_digest(name, transfer(x, [zero]))
  end subroutine

  subroutine reals()
    real(real32), allocatable :: s(:, :)
    real(real64), allocatable :: d(:, :, :), threes(:, :, :)

    allocate (s(300, 500), d(30, 50, 100))
    allocate (threes(30, 50, 100), source=3d0)
    call squares_fill(key, zero, s)
    call digest_32("standard f32", s)
    call squares_fill(key, zero, d)
    call digest_64("standard f64", d)
    call squares_fill_open01(key, zero, s)
    call digest_32("open01 f32", s)
    call squares_fill_open01(key, zero, d)
    call digest_64("open01 f64", d)
    call squares_fill_uniform(key, zero, -1., 1., s)
    call digest_32("uniform f32", s)
    call squares_fill_uniform(key, zero, -3d0, 7d0, d)
    call digest_64("uniform f64", d)
    call squares_fill_normal(key, zero, 0., 1., s)
    call digest_32("normal f32", s)
    call squares_fill_normal(key, zero, 10d0, threes, d)
    call digest_64("normal f64, scaled", d)
    call squares_fill_exponential(key, zero, 1., s)
    call digest_32("exponential f32", s)
    call squares_fill_exponential(key, zero, 1d0, d)
    call digest_64("exponential f64", d)
    call squares_fill_lognormal(key, zero, 0., 1., s)
    call digest_32("lognormal f32", s)
    call squares_fill_lognormal(key, zero, -600d0, 100d0, d)
    call digest_64("lognormal f64, underflowing", d)
    call squares_fill_truncated_normal(key, zero, 0., 0.25, -0.5, 0.5, s)
    call digest_32("truncated normal f32 within 2", s)
    call squares_fill_truncated_normal(key, zero, 0d0, 1d0, 10d0, 11d0, d)
    call digest_64("truncated normal 10 to 11", d)
    call squares_fill_gamma(key, zero, 2.5, 3., s)
    call digest_32("gamma 2.5 f32", s)
    call squares_fill_gamma(key, zero, 0.001d0, 1d0, d)
    call digest_64("gamma 0.001", d)
    call squares_fill_beta(key, zero, 0.5, 0.5, s)
    call digest_32("beta 0.5, 0.5 f32", s)
    call squares_fill_beta(key, zero, 2d0, 5d0, d)
    call digest_64("beta 2, 5", d)
  end subroutine

  subroutine whole_numbers()
    integer(int8), allocatable :: i8(:)
    integer(int16), allocatable :: i16(:)
    integer(int32), allocatable :: i32(:)
    integer(int64), allocatable :: i64(:)
    integer(c_size_t), allocatable :: picks(:)
    logical, allocatable :: coins(:)
    logical(c_bool), allocatable :: small_coins(:)
    type(squares_weighted) :: table
    integer :: i

    allocate (i8(n), i16(n), i32(n), i64(n), picks(n), coins(n), small_coins(n))
    call squares_fill(key, zero, i32)
    call print_digest("standard u32", ibits(int(i32, int64), 0, 32))
    call squares_fill(key, zero, i64)
    call print_digest("standard u64", i64)
    call squares_fill_uniform(key, zero, ibset(0_int8, 7), 127_int8, i8)
    call print_digest("uniform i8, all", int(i8, int64))
    call squares_fill_uniform(key, zero, -1000_int16, 999_int16, i16)
    call print_digest("uniform i16", int(i16, int64))
    call squares_fill_uniform(key, zero, 1, 6, i32)
    call print_digest("uniform i32, a die", int(i32, int64))
    call squares_fill_uniform(key, zero, -2_int64**62, 2_int64**61, i64)
    call print_digest("uniform i64", i64)
    call squares_fill_bernoulli(key, zero, 0.3d0, coins)
    call print_digest("bernoulli", merge(1_int64, zero, coins))
    call squares_fill_bernoulli(key, zero, 0.3d0, small_coins)
    call print_digest("bernoulli", merge(1_int64, zero, small_coins))
    call squares_fill_poisson(key, zero, 4d0, i64)
    call print_digest("poisson 4", i64)
    call squares_fill_binomial(key, zero, 100_int64, 0.3d0, i64)
    call print_digest("binomial 100, 0.3", i64)
    call squares_fill_permutation(key, zero, 300_int64, i64)
    call print_digest("permutation 300", i64)
    call squares_weighted_new([(real(mod(i * 37 + 5, 101), real64)**2, i = 0, 255)], table)
    call squares_fill_weighted(key, zero, table, picks)
    call print_digest("weighted 256", int(picks, int64))
    call squares_weighted_free(table)
  end subroutine

  subroutine sections()
    type particle
      real(real64) :: x = 0, mass = 0
    end type
    type(particle), target :: particles(40)
    real(real64), target :: grid(8, 20)
    real(real64), pointer :: view(:, :), xs(:)
    real(real64) :: whole(160), means(80), one
    integer(int64) :: counters(80)
    integer :: i

    call squares_fill_normal(key, zero, 0d0, 1d0, whole)
    grid = 0
    call squares_fill_normal(key, zero, 0d0, 1d0, grid(2:8:2, 20:1:-2))
    call check(all(grid(2:8:2, 20:1:-2) == reshape(whole, [4, 10])), "a section")
    call check(count(grid /= 0) == 40, "around a section")
    view => grid(1:3, :)
    call squares_fill_normal(key, zero, 0d0, 1d0, view)
    call check(all(grid(1:3, :) == reshape(whole, [3, 20])), "a pointer to a section")
    call assumed_shape(grid(5, :))
    call check(all(grid(5, :) == whole(1::8)), "a section that is passed on, and a stride")
    call assumed_rank(grid(6:7, :))
    call check(all(grid(6:7, :) == reshape(whole, [2, 20])), "a section of assumed rank")
    call squares_fill_normal(key, zero, 0d0, 1d0, particles%x)
    call check(all(particles%x == whole(:40) .and. particles%mass == 0), "a component")
    xs => particles%x
    call squares_fill_normal(key, 1_int64, 0d0, 1d0, xs)
    call check(all(particles%x == whole(2:41) .and. particles%mass == 0), "a pointer to a component")
    call squares_fill_normal(key, 7_int64, 0d0, 1d0, one)
    call check(one == whole(8), "a scalar")
    call squares_fill_normal(key, zero, 0d0, 1d0, grid(1:0, :))

    counters = [(int(80 - i, int64), i = 1, 80)]
    means = [(real(i, real64), i = 1, 80)]
    call squares_fill_normal(key, counters(::2), means(::2), 1d0, particles%x)
    call check(all(particles%x == means(::2) + whole(80:1:-2)), "sections of counters and means")
  end subroutine

  subroutine assumed_shape(x)
    real(real64), intent(inout) :: x(:)

    call squares_fill_normal(key, zero, 0d0, 1d0, x, stride=8_int64)
  end subroutine

  subroutine assumed_rank(x)
    real(real64), intent(inout), contiguous :: x(..)

    call squares_fill_normal(key, zero, 0d0, 1d0, x)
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

  subroutine refusals()
    type(squares_weighted) :: no_table
    real(real64) :: x(6)
    integer(c_size_t) :: pick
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
    call squares_fill(key, zero, x, stat=stat)
    call check(stat == 0, "success")
  end subroutine

  subroutine refuse_without_stat()
    real(real64) :: x

    x = 0
    call squares_fill_normal(key, zero, 0d0, -1d0, x)
  end subroutine

end program
