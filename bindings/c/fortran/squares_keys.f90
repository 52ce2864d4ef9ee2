! Keys. Programs get these from the module `squares`.
module squares_keys
  use, intrinsic :: iso_c_binding
  use squares_c
  implicit none
  private

  public :: squares_key_from_seed, squares_key_derive, squares_key_child, squares_key_named
  public :: squares_key_check, squares_key_parse

  ! These three are pure, and take a seed or an index of 32 or 64 bits.
  interface squares_key_from_seed
    pure integer(c_int64_t) function squares_key_from_seed(seed) bind(c)
      import
      integer(c_int64_t), value :: seed
    end function
    module procedure key_from_seed_i32
  end interface
  interface squares_key_derive
    pure integer(c_int64_t) function squares_key_derive(seed, index) bind(c)
      import
      integer(c_int64_t), value :: seed, index
    end function
    module procedure key_derive_i32, key_derive_i32_seed, key_derive_i32_index
  end interface
  interface squares_key_child
    pure integer(c_int64_t) function squares_key_child(key, index) bind(c)
      import
      integer(c_int64_t), value :: key, index
    end function
    module procedure key_child_i32
  end interface
  ! (key, name [, stat [, errmsg]]). It is pure without `stat`. Trailing blanks are ignored.
  interface squares_key_named
    module procedure key_named, key_named_with_stat
  end interface

contains

  ! Reads a key in hex or decimal, and checks it.
  integer(c_int64_t) function squares_key_parse(text, stat, errmsg) result(key)
    character(*), intent(in) :: text
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg

    key = 0
    call finish(c_key_parse(text // c_null_char, key), stat, errmsg)
  end function

  subroutine squares_key_check(key, stat, errmsg)
    integer(c_int64_t), intent(in) :: key
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg

    call finish(c_key_check(key), stat, errmsg)
  end subroutine

  pure integer(c_int64_t) function key_named(key, name) result(named)
    integer(c_int64_t), intent(in) :: key
    character(*), intent(in) :: name

    named = c_key_named_or_0(key, trim(name) // c_null_char)
    if (named == 0) error stop "squares: `name` is not UTF-8"
  end function

  ! Programs pass an absent `stat` on to this, so only `finish` may touch it.
  integer(c_int64_t) function key_named_with_stat(key, name, stat, errmsg) result(named)
    integer(c_int64_t), intent(in) :: key
    character(*), intent(in) :: name
    integer :: stat
    character(*), intent(inout), optional :: errmsg

    named = 0
    call finish(c_key_named(key, trim(name) // c_null_char, named), stat, errmsg)
  end function

  pure integer(c_int64_t) function key_from_seed_i32(seed) result(key)
    integer(c_int32_t), intent(in) :: seed

    key = squares_key_from_seed(int(seed, c_int64_t))
  end function

  pure integer(c_int64_t) function key_derive_i32(seed, index) result(key)
    integer(c_int32_t), intent(in) :: seed, index

    key = squares_key_derive(int(seed, c_int64_t), int(index, c_int64_t))
  end function

  pure integer(c_int64_t) function key_derive_i32_seed(seed, index) result(key)
    integer(c_int32_t), intent(in) :: seed
    integer(c_int64_t), intent(in) :: index

    key = squares_key_derive(int(seed, c_int64_t), index)
  end function

  pure integer(c_int64_t) function key_derive_i32_index(seed, index) result(key)
    integer(c_int64_t), intent(in) :: seed
    integer(c_int32_t), intent(in) :: index

    key = squares_key_derive(seed, int(index, c_int64_t))
  end function

  pure integer(c_int64_t) function key_child_i32(key, index) result(child)
    integer(c_int64_t), intent(in) :: key
    integer(c_int32_t), intent(in) :: index

    child = squares_key_child(key, int(index, c_int64_t))
  end function

end module
