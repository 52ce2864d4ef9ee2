! A fill reads and writes the right elements of any array, however it is named.
program arrays
  use, intrinsic :: iso_c_binding, only: c_size_t
  use, intrinsic :: iso_fortran_env
  use squares
  implicit none
  integer(int64), parameter :: key = int(z'548c9decbce65297', int64), zero = 0

  call sections()
  call associated_outputs()
  call associated_inputs()
  call other_types()
  call many_dimensions()

contains

  include "check.inc"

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
    real(real64), intent(inout) :: x(..)

    call squares_fill_normal(key, zero, 0d0, 1d0, x)
  end subroutine

  subroutine associated_outputs()
    type particle
      real(real64) :: x = 0, mass = 0
    end type
    type(particle) :: particles(4)
    real(real64) :: v(3, 4), whole(4)
    integer :: stat

    call squares_fill(key, 0, whole)
    v = 0
    associate (row => v(2, :))
      call squares_fill_normal(key, 0, 0d0, -1d0, row, stat=stat)
      call check(stat /= 0 .and. all(v == 0), "a refused row")
      call squares_fill(key, 0, row)
    end associate
    call check(all(v(2, :) == whole) .and. count(v /= 0) == 4, "a row")
    v = 0
    associate (reversed => v(3:1:-1, 4))
      call squares_fill(key, 0, reversed)
    end associate
    call check(all(v(3:1:-1, 4) == whole(:3)) .and. count(v /= 0) == 3, "a reversed column")
    associate (xs => particles%x)
      call squares_fill(key, 0, xs)
    end associate
    call check(all(particles%x == whole .and. particles%mass == 0), "a named component")
  end subroutine

  subroutine associated_inputs()
    real(real64) :: means(2, 5), x(5)
    integer(int64) :: long(2, 5), counts(5)
    integer(c_size_t) :: picks(2, 5)
    integer :: short(2, 5), i
    type(squares_weighted) :: table, same

    short = reshape([(7 * i, i = 1, 10)], [2, 5])
    long = short
    means = short
    associate (mean => means(2, :), ids => long(1, 5:1:-1), trials => short(2, :), row => picks(1, :))
      call squares_fill_normal(key, ids, mean, 1d0, x)
      call check(all(x == squares_normal(key, ids, mean, 1d0)), "named counters and means")
      call squares_fill_binomial(key, trials, ids, 0.5d0, counts)
      call check(all(counts == squares_binomial(key, trials, ids, 0.5d0)), "named plain counters")
      call squares_weighted_new(mean, table)
      call squares_weighted_new([(14d0 * i, i = 1, 5)], same)
      picks = -1
      call squares_fill_weighted(key, ids, table, row)
      call check(all(row == squares_weighted_index(key, ids, same)), "named weights")
      call check(all(picks(2, :) == -1), "around the picks")
    end associate
    call squares_weighted_free(table)
    call squares_weighted_free(same)
  end subroutine

  subroutine other_types()
    real(real32) :: singles(2, 9)
    integer(int8) :: bytes(2, 9)
    integer(int16) :: shorts(2, 9)
    integer(int32) :: words(2, 9)
    logical :: coins(2, 9)
    integer :: at(9), i

    at = [(i, i = 0, 8)]
    singles = 0; bytes = 0; shorts = 0; words = 0; coins = .false.
    associate (a => singles(1, :), b => bytes(1, :), c => shorts(1, :), d => words(1, :), e => coins(1, :))
      call squares_fill(key, 0, a)
      call squares_fill_uniform(key, 0, 1_int8, 99_int8, b)
      call squares_fill_uniform(key, 0, 1_int16, 99_int16, c)
      call squares_fill_uniform(key, 0, 1, 99, d)
      call squares_fill_bernoulli(key, 0, 0.5d0, e)
    end associate
    call check(all(singles(1, :) == squares_f32(key, at)), "a row of singles")
    call check(all(words(1, :) == 1 + squares_uniform_below(key, at, 99)), "a row of integers")
    call check(all(bytes == words .and. shorts == words), "rows of small integers")
    call check(all(coins(1, :) .eqv. squares_bernoulli(key, at, 0.5d0) == 1), "a row of logicals")
    call check(all(singles(2, :) == 0 .and. words(2, :) == 0 .and. .not. coins(2, :)), "other rows")
  end subroutine

  ! The highest rank goes through all the others.
  subroutine many_dimensions()
    real(real64), allocatable :: x(:, :, :, :, :, :, :, :, :, :, :, :, :, :, :), whole(:)

    allocate (x(3, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2), whole(2**15), source=0d0)
    call squares_fill_open01(key, 0, whole)
    associate (ends => x(::2, :, :, :, :, :, :, :, :, :, :, :, :, :, :))
      call squares_fill_open01(key, 0, ends)
    end associate
    call check(all(pack(x, x /= 0) == whole), "fifteen dimensions")
    call check(all(x(2, :, :, :, :, :, :, :, :, :, :, :, :, :, :) == 0), "between them")
  end subroutine

end program
