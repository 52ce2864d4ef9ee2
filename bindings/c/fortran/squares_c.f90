! The functions of squares.h, and their statuses and texts. Programs use the module `squares`.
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
    include "interfaces.inc"

    pure integer(c_int64_t) function c_uniform_below(key, counter, n) &
        bind(c, name="squares_uniform_below")
      import
      integer(c_int64_t), value :: key, counter, n
    end function
    pure integer(c_size_t) function c_weighted_index(key, counter, table) &
        bind(c, name="squares_weighted_index")
      import
      integer(c_int64_t), value :: key, counter
      type(c_ptr), value :: table
    end function
    integer(c_int) function c_draw_weighted(key, counters, table, out, len) &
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
    pure integer(c_int64_t) function c_key_named_or_0(key, name) &
        bind(c, name="squares_detail_key_named")
      import
      integer(c_int64_t), value :: key
      character(kind=c_char), intent(in) :: name(*)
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
    pure type(c_ptr) function c_backend() bind(c, name="squares_backend")
      import
    end function
    pure type(c_ptr) function c_last_error() bind(c, name="squares_last_error")
      import
    end function
    pure integer(c_size_t) function c_length(text) bind(c, name="strlen")
      import
      type(c_ptr), value :: text
    end function
  end interface

contains

  ! As the intrinsic statements do, it changes `errmsg` only for a refusal.
  subroutine finish(status, stat, errmsg)
    integer(c_int), intent(in) :: status
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    character(256) :: reason

    if (present(stat)) stat = status
    if (status == 0) return
    if (present(errmsg)) errmsg = text_at(c_last_error())
    if (present(stat)) return
    reason = text_at(c_last_error())
    error stop "squares: " // trim(reason)
  end subroutine

  ! Its length is not deferred, because gfortran keeps such a length where all threads share it.
  function text_at(pointer) result(text)
    type(c_ptr), intent(in) :: pointer
    character(c_length(pointer)) :: text
    character(kind=c_char), pointer :: characters(:)

    call c_f_pointer(pointer, characters, [len(text)])
    text = transfer(characters, text)
  end function

end module
