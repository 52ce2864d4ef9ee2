! `cargo xtask c --header` writes this file.

subroutine fill_u32_at_i64(key, counter, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  integer(c_int32_t), intent(inout), target :: out(..)
  include "fill_arguments.inc"

  call find_counters(counter, stride, list, counters)
  call reserve(out, room)
  status = c_draw_u32(key, counters, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_u32_at_i32(key, counter, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  integer(c_int32_t), intent(inout), target :: out(..)
  include "fill_arguments.inc"

  call find_counters(counter, stride, list, counters)
  call reserve(out, room)
  status = c_draw_u32(key, counters, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_u64_at_i64(key, counter, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  integer(c_int64_t), intent(inout), target :: out(..)
  include "fill_arguments.inc"

  call find_counters(counter, stride, list, counters)
  call reserve(out, room)
  status = c_draw_u64(key, counters, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_u64_at_i32(key, counter, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  integer(c_int64_t), intent(inout), target :: out(..)
  include "fill_arguments.inc"

  call find_counters(counter, stride, list, counters)
  call reserve(out, room)
  status = c_draw_u64(key, counters, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_f32_at_i64(key, counter, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"

  call find_counters(counter, stride, list, counters)
  call reserve(out, room)
  status = c_draw_f32(key, counters, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_f32_at_i32(key, counter, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"

  call find_counters(counter, stride, list, counters)
  call reserve(out, room)
  status = c_draw_f32(key, counters, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_f64_at_i64(key, counter, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"

  call find_counters(counter, stride, list, counters)
  call reserve(out, room)
  status = c_draw_f64(key, counters, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_f64_at_i32(key, counter, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"

  call find_counters(counter, stride, list, counters)
  call reserve(out, room)
  status = c_draw_f64(key, counters, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

elemental function one_u32_at_i64(key, counter) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  integer(c_int32_t) :: drawn

  drawn = c_one_u32(key, counter)
end function

elemental function one_u32_at_i32(key, counter) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  integer(c_int32_t) :: drawn

  drawn = c_one_u32(key, int(counter, c_int64_t))
end function

elemental function one_u64_at_i64(key, counter) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  integer(c_int64_t) :: drawn

  drawn = c_one_u64(key, counter)
end function

elemental function one_u64_at_i32(key, counter) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  integer(c_int64_t) :: drawn

  drawn = c_one_u64(key, int(counter, c_int64_t))
end function

elemental function one_f32_at_i64(key, counter) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_float) :: drawn

  drawn = c_one_f32(key, counter)
end function

elemental function one_f32_at_i32(key, counter) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_float) :: drawn

  drawn = c_one_f32(key, int(counter, c_int64_t))
end function

elemental function one_f64_at_i64(key, counter) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_double) :: drawn

  drawn = c_one_f64(key, counter)
end function

elemental function one_f64_at_i32(key, counter) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_double) :: drawn

  drawn = c_one_f64(key, int(counter, c_int64_t))
end function

subroutine fill_open01_f32_at_i64(key, counter, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"

  call find_counters(counter, stride, list, counters)
  call reserve(out, room)
  status = c_draw_open01_f32(key, counters, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_open01_f32_at_i32(key, counter, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"

  call find_counters(counter, stride, list, counters)
  call reserve(out, room)
  status = c_draw_open01_f32(key, counters, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_open01_f64_at_i64(key, counter, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"

  call find_counters(counter, stride, list, counters)
  call reserve(out, room)
  status = c_draw_open01_f64(key, counters, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_open01_f64_at_i32(key, counter, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"

  call find_counters(counter, stride, list, counters)
  call reserve(out, room)
  status = c_draw_open01_f64(key, counters, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

elemental function one_open01_f32_at_i64(key, counter) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_float) :: drawn

  drawn = c_one_open01_f32(key, counter)
end function

elemental function one_open01_f32_at_i32(key, counter) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_float) :: drawn

  drawn = c_one_open01_f32(key, int(counter, c_int64_t))
end function

elemental function one_open01_f64_at_i64(key, counter) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_double) :: drawn

  drawn = c_one_open01_f64(key, counter)
end function

elemental function one_open01_f64_at_i32(key, counter) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_double) :: drawn

  drawn = c_one_open01_f64(key, int(counter, c_int64_t))
end function

subroutine fill_uniform_f32_at_i64(key, counter, low, high, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: low(..), high(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(low, given(1))
  call copy(low, given(1), inward)
  call reserve(high, given(2))
  call copy(high, given(2), inward)
  call reserve(out, room)
  status = c_draw_uniform_f32(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_uniform_f32_at_i32(key, counter, low, high, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: low(..), high(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(low, given(1))
  call copy(low, given(1), inward)
  call reserve(high, given(2))
  call copy(high, given(2), inward)
  call reserve(out, room)
  status = c_draw_uniform_f32(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_uniform_f64_at_i64(key, counter, low, high, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: low(..), high(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(low, given(1))
  call copy(low, given(1), inward)
  call reserve(high, given(2))
  call copy(high, given(2), inward)
  call reserve(out, room)
  status = c_draw_uniform_f64(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_uniform_f64_at_i32(key, counter, low, high, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: low(..), high(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(low, given(1))
  call copy(low, given(1), inward)
  call reserve(high, given(2))
  call copy(high, given(2), inward)
  call reserve(out, room)
  status = c_draw_uniform_f64(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_uniform_i8_at_i64(key, counter, low, high, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  integer(c_int8_t), intent(in), target :: low(..), high(..)
  integer(c_int8_t), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(low, given(1))
  call copy(low, given(1), inward)
  call reserve(high, given(2))
  call copy(high, given(2), inward)
  call reserve(out, room)
  status = c_draw_uniform_i8(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_uniform_i8_at_i32(key, counter, low, high, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  integer(c_int8_t), intent(in), target :: low(..), high(..)
  integer(c_int8_t), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(low, given(1))
  call copy(low, given(1), inward)
  call reserve(high, given(2))
  call copy(high, given(2), inward)
  call reserve(out, room)
  status = c_draw_uniform_i8(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_uniform_i16_at_i64(key, counter, low, high, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  integer(c_int16_t), intent(in), target :: low(..), high(..)
  integer(c_int16_t), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(low, given(1))
  call copy(low, given(1), inward)
  call reserve(high, given(2))
  call copy(high, given(2), inward)
  call reserve(out, room)
  status = c_draw_uniform_i16(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_uniform_i16_at_i32(key, counter, low, high, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  integer(c_int16_t), intent(in), target :: low(..), high(..)
  integer(c_int16_t), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(low, given(1))
  call copy(low, given(1), inward)
  call reserve(high, given(2))
  call copy(high, given(2), inward)
  call reserve(out, room)
  status = c_draw_uniform_i16(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_uniform_i32_at_i64(key, counter, low, high, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  integer(c_int32_t), intent(in), target :: low(..), high(..)
  integer(c_int32_t), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(low, given(1))
  call copy(low, given(1), inward)
  call reserve(high, given(2))
  call copy(high, given(2), inward)
  call reserve(out, room)
  status = c_draw_uniform_i32(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_uniform_i32_at_i32(key, counter, low, high, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..), low(..), high(..)
  integer(c_int32_t), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(low, given(1))
  call copy(low, given(1), inward)
  call reserve(high, given(2))
  call copy(high, given(2), inward)
  call reserve(out, room)
  status = c_draw_uniform_i32(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_uniform_i64_at_i64(key, counter, low, high, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..), low(..), high(..)
  integer(c_int64_t), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(low, given(1))
  call copy(low, given(1), inward)
  call reserve(high, given(2))
  call copy(high, given(2), inward)
  call reserve(out, room)
  status = c_draw_uniform_i64(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_uniform_i64_at_i32(key, counter, low, high, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  integer(c_int64_t), intent(in), target :: low(..), high(..)
  integer(c_int64_t), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(low, given(1))
  call copy(low, given(1), inward)
  call reserve(high, given(2))
  call copy(high, given(2), inward)
  call reserve(out, room)
  status = c_draw_uniform_i64(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

elemental function one_uniform_f32_at_i64(key, counter, low, high) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_float), intent(in) :: low, high
  real(c_float) :: drawn

  drawn = c_one_uniform_f32(key, counter, low, high)
end function

elemental function one_uniform_f32_at_i32(key, counter, low, high) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_float), intent(in) :: low, high
  real(c_float) :: drawn

  drawn = c_one_uniform_f32(key, int(counter, c_int64_t), low, high)
end function

elemental function one_uniform_f64_at_i64(key, counter, low, high) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_double), intent(in) :: low, high
  real(c_double) :: drawn

  drawn = c_one_uniform_f64(key, counter, low, high)
end function

elemental function one_uniform_f64_at_i32(key, counter, low, high) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_double), intent(in) :: low, high
  real(c_double) :: drawn

  drawn = c_one_uniform_f64(key, int(counter, c_int64_t), low, high)
end function

subroutine fill_bernoulli_at_i64(key, counter, p, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: p(..)
  logical(c_bool), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(1)

  call find_counters(counter, stride, list, counters)
  call reserve(p, given(1))
  call copy(p, given(1), inward)
  call reserve(out, room)
  status = c_draw_bernoulli(key, counters, given(1)%address, given(1)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_bernoulli_at_i32(key, counter, p, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: p(..)
  logical(c_bool), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(1)

  call find_counters(counter, stride, list, counters)
  call reserve(p, given(1))
  call copy(p, given(1), inward)
  call reserve(out, room)
  status = c_draw_bernoulli(key, counters, given(1)%address, given(1)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_bernoulli_logical_at_i64(key, counter, p, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: p(..)
  logical, intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(1)

  call find_counters(counter, stride, list, counters)
  call reserve(p, given(1))
  call copy(p, given(1), inward)
  call reserve(out, room, converts=.true.)
  status = c_draw_bernoulli(key, counters, given(1)%address, given(1)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_bernoulli_logical_at_i32(key, counter, p, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: p(..)
  logical, intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(1)

  call find_counters(counter, stride, list, counters)
  call reserve(p, given(1))
  call copy(p, given(1), inward)
  call reserve(out, room, converts=.true.)
  status = c_draw_bernoulli(key, counters, given(1)%address, given(1)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

elemental function one_bernoulli_at_i64(key, counter, p) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_double), intent(in) :: p
  integer(c_int) :: drawn

  drawn = c_one_bernoulli(key, counter, p)
end function

elemental function one_bernoulli_at_i32(key, counter, p) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_double), intent(in) :: p
  integer(c_int) :: drawn

  drawn = c_one_bernoulli(key, int(counter, c_int64_t), p)
end function

subroutine fill_normal_f32_at_i64(key, counter, mean, std_dev, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: mean(..), std_dev(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(mean, given(1))
  call copy(mean, given(1), inward)
  call reserve(std_dev, given(2))
  call copy(std_dev, given(2), inward)
  call reserve(out, room)
  status = c_draw_normal_f32(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_normal_f32_at_i32(key, counter, mean, std_dev, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: mean(..), std_dev(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(mean, given(1))
  call copy(mean, given(1), inward)
  call reserve(std_dev, given(2))
  call copy(std_dev, given(2), inward)
  call reserve(out, room)
  status = c_draw_normal_f32(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_normal_f64_at_i64(key, counter, mean, std_dev, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: mean(..), std_dev(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(mean, given(1))
  call copy(mean, given(1), inward)
  call reserve(std_dev, given(2))
  call copy(std_dev, given(2), inward)
  call reserve(out, room)
  status = c_draw_normal_f64(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_normal_f64_at_i32(key, counter, mean, std_dev, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: mean(..), std_dev(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(mean, given(1))
  call copy(mean, given(1), inward)
  call reserve(std_dev, given(2))
  call copy(std_dev, given(2), inward)
  call reserve(out, room)
  status = c_draw_normal_f64(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

elemental function one_normal_f32_at_i64(key, counter, mean, std_dev) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_float), intent(in) :: mean, std_dev
  real(c_float) :: drawn

  drawn = c_one_normal_f32(key, counter, mean, std_dev)
end function

elemental function one_normal_f32_at_i32(key, counter, mean, std_dev) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_float), intent(in) :: mean, std_dev
  real(c_float) :: drawn

  drawn = c_one_normal_f32(key, int(counter, c_int64_t), mean, std_dev)
end function

elemental function one_normal_f64_at_i64(key, counter, mean, std_dev) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_double), intent(in) :: mean, std_dev
  real(c_double) :: drawn

  drawn = c_one_normal_f64(key, counter, mean, std_dev)
end function

elemental function one_normal_f64_at_i32(key, counter, mean, std_dev) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_double), intent(in) :: mean, std_dev
  real(c_double) :: drawn

  drawn = c_one_normal_f64(key, int(counter, c_int64_t), mean, std_dev)
end function

subroutine fill_exponential_f32_at_i64(key, counter, rate, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: rate(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(1)

  call find_counters(counter, stride, list, counters)
  call reserve(rate, given(1))
  call copy(rate, given(1), inward)
  call reserve(out, room)
  status = c_draw_exponential_f32(key, counters, given(1)%address, given(1)%len, room%address, &
      room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_exponential_f32_at_i32(key, counter, rate, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: rate(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(1)

  call find_counters(counter, stride, list, counters)
  call reserve(rate, given(1))
  call copy(rate, given(1), inward)
  call reserve(out, room)
  status = c_draw_exponential_f32(key, counters, given(1)%address, given(1)%len, room%address, &
      room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_exponential_f64_at_i64(key, counter, rate, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: rate(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(1)

  call find_counters(counter, stride, list, counters)
  call reserve(rate, given(1))
  call copy(rate, given(1), inward)
  call reserve(out, room)
  status = c_draw_exponential_f64(key, counters, given(1)%address, given(1)%len, room%address, &
      room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_exponential_f64_at_i32(key, counter, rate, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: rate(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(1)

  call find_counters(counter, stride, list, counters)
  call reserve(rate, given(1))
  call copy(rate, given(1), inward)
  call reserve(out, room)
  status = c_draw_exponential_f64(key, counters, given(1)%address, given(1)%len, room%address, &
      room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

elemental function one_exponential_f32_at_i64(key, counter, rate) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_float), intent(in) :: rate
  real(c_float) :: drawn

  drawn = c_one_exponential_f32(key, counter, rate)
end function

elemental function one_exponential_f32_at_i32(key, counter, rate) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_float), intent(in) :: rate
  real(c_float) :: drawn

  drawn = c_one_exponential_f32(key, int(counter, c_int64_t), rate)
end function

elemental function one_exponential_f64_at_i64(key, counter, rate) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_double), intent(in) :: rate
  real(c_double) :: drawn

  drawn = c_one_exponential_f64(key, counter, rate)
end function

elemental function one_exponential_f64_at_i32(key, counter, rate) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_double), intent(in) :: rate
  real(c_double) :: drawn

  drawn = c_one_exponential_f64(key, int(counter, c_int64_t), rate)
end function

subroutine fill_lognormal_f32_at_i64(key, counter, mu, sigma, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: mu(..), sigma(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(mu, given(1))
  call copy(mu, given(1), inward)
  call reserve(sigma, given(2))
  call copy(sigma, given(2), inward)
  call reserve(out, room)
  status = c_draw_lognormal_f32(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_lognormal_f32_at_i32(key, counter, mu, sigma, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: mu(..), sigma(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(mu, given(1))
  call copy(mu, given(1), inward)
  call reserve(sigma, given(2))
  call copy(sigma, given(2), inward)
  call reserve(out, room)
  status = c_draw_lognormal_f32(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_lognormal_f64_at_i64(key, counter, mu, sigma, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: mu(..), sigma(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(mu, given(1))
  call copy(mu, given(1), inward)
  call reserve(sigma, given(2))
  call copy(sigma, given(2), inward)
  call reserve(out, room)
  status = c_draw_lognormal_f64(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_lognormal_f64_at_i32(key, counter, mu, sigma, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: mu(..), sigma(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(mu, given(1))
  call copy(mu, given(1), inward)
  call reserve(sigma, given(2))
  call copy(sigma, given(2), inward)
  call reserve(out, room)
  status = c_draw_lognormal_f64(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

elemental function one_lognormal_f32_at_i64(key, counter, mu, sigma) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_float), intent(in) :: mu, sigma
  real(c_float) :: drawn

  drawn = c_one_lognormal_f32(key, counter, mu, sigma)
end function

elemental function one_lognormal_f32_at_i32(key, counter, mu, sigma) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_float), intent(in) :: mu, sigma
  real(c_float) :: drawn

  drawn = c_one_lognormal_f32(key, int(counter, c_int64_t), mu, sigma)
end function

elemental function one_lognormal_f64_at_i64(key, counter, mu, sigma) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_double), intent(in) :: mu, sigma
  real(c_double) :: drawn

  drawn = c_one_lognormal_f64(key, counter, mu, sigma)
end function

elemental function one_lognormal_f64_at_i32(key, counter, mu, sigma) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_double), intent(in) :: mu, sigma
  real(c_double) :: drawn

  drawn = c_one_lognormal_f64(key, int(counter, c_int64_t), mu, sigma)
end function

subroutine fill_truncated_normal_f32_at_i64(key, counter, mean, std_dev, low, high, out, stride, &
    stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: mean(..), std_dev(..), low(..), high(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(4)

  call find_counters(counter, stride, list, counters)
  call reserve(mean, given(1))
  call copy(mean, given(1), inward)
  call reserve(std_dev, given(2))
  call copy(std_dev, given(2), inward)
  call reserve(low, given(3))
  call copy(low, given(3), inward)
  call reserve(high, given(4))
  call copy(high, given(4), inward)
  call reserve(out, room)
  status = c_draw_truncated_normal_f32(key, counters, given(1)%address, given(1)%len, &
      given(2)%address, given(2)%len, given(3)%address, given(3)%len, given(4)%address, &
      given(4)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_truncated_normal_f32_at_i32(key, counter, mean, std_dev, low, high, out, stride, &
    stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: mean(..), std_dev(..), low(..), high(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(4)

  call find_counters(counter, stride, list, counters)
  call reserve(mean, given(1))
  call copy(mean, given(1), inward)
  call reserve(std_dev, given(2))
  call copy(std_dev, given(2), inward)
  call reserve(low, given(3))
  call copy(low, given(3), inward)
  call reserve(high, given(4))
  call copy(high, given(4), inward)
  call reserve(out, room)
  status = c_draw_truncated_normal_f32(key, counters, given(1)%address, given(1)%len, &
      given(2)%address, given(2)%len, given(3)%address, given(3)%len, given(4)%address, &
      given(4)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_truncated_normal_f64_at_i64(key, counter, mean, std_dev, low, high, out, stride, &
    stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: mean(..), std_dev(..), low(..), high(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(4)

  call find_counters(counter, stride, list, counters)
  call reserve(mean, given(1))
  call copy(mean, given(1), inward)
  call reserve(std_dev, given(2))
  call copy(std_dev, given(2), inward)
  call reserve(low, given(3))
  call copy(low, given(3), inward)
  call reserve(high, given(4))
  call copy(high, given(4), inward)
  call reserve(out, room)
  status = c_draw_truncated_normal_f64(key, counters, given(1)%address, given(1)%len, &
      given(2)%address, given(2)%len, given(3)%address, given(3)%len, given(4)%address, &
      given(4)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_truncated_normal_f64_at_i32(key, counter, mean, std_dev, low, high, out, stride, &
    stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: mean(..), std_dev(..), low(..), high(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(4)

  call find_counters(counter, stride, list, counters)
  call reserve(mean, given(1))
  call copy(mean, given(1), inward)
  call reserve(std_dev, given(2))
  call copy(std_dev, given(2), inward)
  call reserve(low, given(3))
  call copy(low, given(3), inward)
  call reserve(high, given(4))
  call copy(high, given(4), inward)
  call reserve(out, room)
  status = c_draw_truncated_normal_f64(key, counters, given(1)%address, given(1)%len, &
      given(2)%address, given(2)%len, given(3)%address, given(3)%len, given(4)%address, &
      given(4)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

elemental function one_truncated_normal_f32_at_i64(key, counter, mean, std_dev, low, &
    high) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_float), intent(in) :: mean, std_dev, low, high
  real(c_float) :: drawn

  drawn = c_one_truncated_normal_f32(key, counter, mean, std_dev, low, high)
end function

elemental function one_truncated_normal_f32_at_i32(key, counter, mean, std_dev, low, &
    high) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_float), intent(in) :: mean, std_dev, low, high
  real(c_float) :: drawn

  drawn = c_one_truncated_normal_f32(key, int(counter, c_int64_t), mean, std_dev, low, high)
end function

elemental function one_truncated_normal_f64_at_i64(key, counter, mean, std_dev, low, &
    high) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_double), intent(in) :: mean, std_dev, low, high
  real(c_double) :: drawn

  drawn = c_one_truncated_normal_f64(key, counter, mean, std_dev, low, high)
end function

elemental function one_truncated_normal_f64_at_i32(key, counter, mean, std_dev, low, &
    high) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_double), intent(in) :: mean, std_dev, low, high
  real(c_double) :: drawn

  drawn = c_one_truncated_normal_f64(key, int(counter, c_int64_t), mean, std_dev, low, high)
end function

subroutine fill_gamma_f32_at_i64(key, counter, shape, scale, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: shape(..), scale(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(shape, given(1))
  call copy(shape, given(1), inward)
  call reserve(scale, given(2))
  call copy(scale, given(2), inward)
  call reserve(out, room)
  status = c_draw_gamma_f32(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_gamma_f32_at_i32(key, counter, shape, scale, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: shape(..), scale(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(shape, given(1))
  call copy(shape, given(1), inward)
  call reserve(scale, given(2))
  call copy(scale, given(2), inward)
  call reserve(out, room)
  status = c_draw_gamma_f32(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_gamma_f64_at_i64(key, counter, shape, scale, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: shape(..), scale(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(shape, given(1))
  call copy(shape, given(1), inward)
  call reserve(scale, given(2))
  call copy(scale, given(2), inward)
  call reserve(out, room)
  status = c_draw_gamma_f64(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_gamma_f64_at_i32(key, counter, shape, scale, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: shape(..), scale(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(shape, given(1))
  call copy(shape, given(1), inward)
  call reserve(scale, given(2))
  call copy(scale, given(2), inward)
  call reserve(out, room)
  status = c_draw_gamma_f64(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

elemental function one_gamma_f32_at_i64(key, counter, shape, scale) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_float), intent(in) :: shape, scale
  real(c_float) :: drawn

  drawn = c_one_gamma_f32(key, counter, shape, scale)
end function

elemental function one_gamma_f32_at_i32(key, counter, shape, scale) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_float), intent(in) :: shape, scale
  real(c_float) :: drawn

  drawn = c_one_gamma_f32(key, int(counter, c_int64_t), shape, scale)
end function

elemental function one_gamma_f64_at_i64(key, counter, shape, scale) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_double), intent(in) :: shape, scale
  real(c_double) :: drawn

  drawn = c_one_gamma_f64(key, counter, shape, scale)
end function

elemental function one_gamma_f64_at_i32(key, counter, shape, scale) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_double), intent(in) :: shape, scale
  real(c_double) :: drawn

  drawn = c_one_gamma_f64(key, int(counter, c_int64_t), shape, scale)
end function

subroutine fill_beta_f32_at_i64(key, counter, alpha, beta, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: alpha(..), beta(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(alpha, given(1))
  call copy(alpha, given(1), inward)
  call reserve(beta, given(2))
  call copy(beta, given(2), inward)
  call reserve(out, room)
  status = c_draw_beta_f32(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_beta_f32_at_i32(key, counter, alpha, beta, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: alpha(..), beta(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(alpha, given(1))
  call copy(alpha, given(1), inward)
  call reserve(beta, given(2))
  call copy(beta, given(2), inward)
  call reserve(out, room)
  status = c_draw_beta_f32(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_beta_f64_at_i64(key, counter, alpha, beta, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: alpha(..), beta(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(alpha, given(1))
  call copy(alpha, given(1), inward)
  call reserve(beta, given(2))
  call copy(beta, given(2), inward)
  call reserve(out, room)
  status = c_draw_beta_f64(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_beta_f64_at_i32(key, counter, alpha, beta, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: alpha(..), beta(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(alpha, given(1))
  call copy(alpha, given(1), inward)
  call reserve(beta, given(2))
  call copy(beta, given(2), inward)
  call reserve(out, room)
  status = c_draw_beta_f64(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

elemental function one_beta_f32_at_i64(key, counter, alpha, beta) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_float), intent(in) :: alpha, beta
  real(c_float) :: drawn

  drawn = c_one_beta_f32(key, counter, alpha, beta)
end function

elemental function one_beta_f32_at_i32(key, counter, alpha, beta) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_float), intent(in) :: alpha, beta
  real(c_float) :: drawn

  drawn = c_one_beta_f32(key, int(counter, c_int64_t), alpha, beta)
end function

elemental function one_beta_f64_at_i64(key, counter, alpha, beta) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_double), intent(in) :: alpha, beta
  real(c_double) :: drawn

  drawn = c_one_beta_f64(key, counter, alpha, beta)
end function

elemental function one_beta_f64_at_i32(key, counter, alpha, beta) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_double), intent(in) :: alpha, beta
  real(c_double) :: drawn

  drawn = c_one_beta_f64(key, int(counter, c_int64_t), alpha, beta)
end function

subroutine fill_student_t_f32_at_i64(key, counter, df, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: df(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(1)

  call find_counters(counter, stride, list, counters)
  call reserve(df, given(1))
  call copy(df, given(1), inward)
  call reserve(out, room)
  status = c_draw_student_t_f32(key, counters, given(1)%address, given(1)%len, room%address, &
      room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_student_t_f32_at_i32(key, counter, df, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: df(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(1)

  call find_counters(counter, stride, list, counters)
  call reserve(df, given(1))
  call copy(df, given(1), inward)
  call reserve(out, room)
  status = c_draw_student_t_f32(key, counters, given(1)%address, given(1)%len, room%address, &
      room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_student_t_f64_at_i64(key, counter, df, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: df(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(1)

  call find_counters(counter, stride, list, counters)
  call reserve(df, given(1))
  call copy(df, given(1), inward)
  call reserve(out, room)
  status = c_draw_student_t_f64(key, counters, given(1)%address, given(1)%len, room%address, &
      room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_student_t_f64_at_i32(key, counter, df, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: df(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(1)

  call find_counters(counter, stride, list, counters)
  call reserve(df, given(1))
  call copy(df, given(1), inward)
  call reserve(out, room)
  status = c_draw_student_t_f64(key, counters, given(1)%address, given(1)%len, room%address, &
      room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

elemental function one_student_t_f32_at_i64(key, counter, df) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_float), intent(in) :: df
  real(c_float) :: drawn

  drawn = c_one_student_t_f32(key, counter, df)
end function

elemental function one_student_t_f32_at_i32(key, counter, df) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_float), intent(in) :: df
  real(c_float) :: drawn

  drawn = c_one_student_t_f32(key, int(counter, c_int64_t), df)
end function

elemental function one_student_t_f64_at_i64(key, counter, df) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_double), intent(in) :: df
  real(c_double) :: drawn

  drawn = c_one_student_t_f64(key, counter, df)
end function

elemental function one_student_t_f64_at_i32(key, counter, df) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_double), intent(in) :: df
  real(c_double) :: drawn

  drawn = c_one_student_t_f64(key, int(counter, c_int64_t), df)
end function

subroutine fill_cauchy_f32_at_i64(key, counter, location, scale, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: location(..), scale(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(location, given(1))
  call copy(location, given(1), inward)
  call reserve(scale, given(2))
  call copy(scale, given(2), inward)
  call reserve(out, room)
  status = c_draw_cauchy_f32(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_cauchy_f32_at_i32(key, counter, location, scale, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: location(..), scale(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(location, given(1))
  call copy(location, given(1), inward)
  call reserve(scale, given(2))
  call copy(scale, given(2), inward)
  call reserve(out, room)
  status = c_draw_cauchy_f32(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_cauchy_f64_at_i64(key, counter, location, scale, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: location(..), scale(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(location, given(1))
  call copy(location, given(1), inward)
  call reserve(scale, given(2))
  call copy(scale, given(2), inward)
  call reserve(out, room)
  status = c_draw_cauchy_f64(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_cauchy_f64_at_i32(key, counter, location, scale, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: location(..), scale(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(location, given(1))
  call copy(location, given(1), inward)
  call reserve(scale, given(2))
  call copy(scale, given(2), inward)
  call reserve(out, room)
  status = c_draw_cauchy_f64(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

elemental function one_cauchy_f32_at_i64(key, counter, location, scale) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_float), intent(in) :: location, scale
  real(c_float) :: drawn

  drawn = c_one_cauchy_f32(key, counter, location, scale)
end function

elemental function one_cauchy_f32_at_i32(key, counter, location, scale) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_float), intent(in) :: location, scale
  real(c_float) :: drawn

  drawn = c_one_cauchy_f32(key, int(counter, c_int64_t), location, scale)
end function

elemental function one_cauchy_f64_at_i64(key, counter, location, scale) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_double), intent(in) :: location, scale
  real(c_double) :: drawn

  drawn = c_one_cauchy_f64(key, counter, location, scale)
end function

elemental function one_cauchy_f64_at_i32(key, counter, location, scale) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_double), intent(in) :: location, scale
  real(c_double) :: drawn

  drawn = c_one_cauchy_f64(key, int(counter, c_int64_t), location, scale)
end function

subroutine fill_laplace_f32_at_i64(key, counter, location, scale, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: location(..), scale(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(location, given(1))
  call copy(location, given(1), inward)
  call reserve(scale, given(2))
  call copy(scale, given(2), inward)
  call reserve(out, room)
  status = c_draw_laplace_f32(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_laplace_f32_at_i32(key, counter, location, scale, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: location(..), scale(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(location, given(1))
  call copy(location, given(1), inward)
  call reserve(scale, given(2))
  call copy(scale, given(2), inward)
  call reserve(out, room)
  status = c_draw_laplace_f32(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_laplace_f64_at_i64(key, counter, location, scale, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: location(..), scale(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(location, given(1))
  call copy(location, given(1), inward)
  call reserve(scale, given(2))
  call copy(scale, given(2), inward)
  call reserve(out, room)
  status = c_draw_laplace_f64(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_laplace_f64_at_i32(key, counter, location, scale, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: location(..), scale(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(location, given(1))
  call copy(location, given(1), inward)
  call reserve(scale, given(2))
  call copy(scale, given(2), inward)
  call reserve(out, room)
  status = c_draw_laplace_f64(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

elemental function one_laplace_f32_at_i64(key, counter, location, scale) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_float), intent(in) :: location, scale
  real(c_float) :: drawn

  drawn = c_one_laplace_f32(key, counter, location, scale)
end function

elemental function one_laplace_f32_at_i32(key, counter, location, scale) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_float), intent(in) :: location, scale
  real(c_float) :: drawn

  drawn = c_one_laplace_f32(key, int(counter, c_int64_t), location, scale)
end function

elemental function one_laplace_f64_at_i64(key, counter, location, scale) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_double), intent(in) :: location, scale
  real(c_double) :: drawn

  drawn = c_one_laplace_f64(key, counter, location, scale)
end function

elemental function one_laplace_f64_at_i32(key, counter, location, scale) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_double), intent(in) :: location, scale
  real(c_double) :: drawn

  drawn = c_one_laplace_f64(key, int(counter, c_int64_t), location, scale)
end function

subroutine fill_logistic_f32_at_i64(key, counter, location, scale, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: location(..), scale(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(location, given(1))
  call copy(location, given(1), inward)
  call reserve(scale, given(2))
  call copy(scale, given(2), inward)
  call reserve(out, room)
  status = c_draw_logistic_f32(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_logistic_f32_at_i32(key, counter, location, scale, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: location(..), scale(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(location, given(1))
  call copy(location, given(1), inward)
  call reserve(scale, given(2))
  call copy(scale, given(2), inward)
  call reserve(out, room)
  status = c_draw_logistic_f32(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_logistic_f64_at_i64(key, counter, location, scale, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: location(..), scale(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(location, given(1))
  call copy(location, given(1), inward)
  call reserve(scale, given(2))
  call copy(scale, given(2), inward)
  call reserve(out, room)
  status = c_draw_logistic_f64(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_logistic_f64_at_i32(key, counter, location, scale, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: location(..), scale(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(location, given(1))
  call copy(location, given(1), inward)
  call reserve(scale, given(2))
  call copy(scale, given(2), inward)
  call reserve(out, room)
  status = c_draw_logistic_f64(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

elemental function one_logistic_f32_at_i64(key, counter, location, scale) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_float), intent(in) :: location, scale
  real(c_float) :: drawn

  drawn = c_one_logistic_f32(key, counter, location, scale)
end function

elemental function one_logistic_f32_at_i32(key, counter, location, scale) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_float), intent(in) :: location, scale
  real(c_float) :: drawn

  drawn = c_one_logistic_f32(key, int(counter, c_int64_t), location, scale)
end function

elemental function one_logistic_f64_at_i64(key, counter, location, scale) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_double), intent(in) :: location, scale
  real(c_double) :: drawn

  drawn = c_one_logistic_f64(key, counter, location, scale)
end function

elemental function one_logistic_f64_at_i32(key, counter, location, scale) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_double), intent(in) :: location, scale
  real(c_double) :: drawn

  drawn = c_one_logistic_f64(key, int(counter, c_int64_t), location, scale)
end function

subroutine fill_gumbel_f32_at_i64(key, counter, location, scale, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: location(..), scale(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(location, given(1))
  call copy(location, given(1), inward)
  call reserve(scale, given(2))
  call copy(scale, given(2), inward)
  call reserve(out, room)
  status = c_draw_gumbel_f32(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_gumbel_f32_at_i32(key, counter, location, scale, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: location(..), scale(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(location, given(1))
  call copy(location, given(1), inward)
  call reserve(scale, given(2))
  call copy(scale, given(2), inward)
  call reserve(out, room)
  status = c_draw_gumbel_f32(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_gumbel_f64_at_i64(key, counter, location, scale, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: location(..), scale(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(location, given(1))
  call copy(location, given(1), inward)
  call reserve(scale, given(2))
  call copy(scale, given(2), inward)
  call reserve(out, room)
  status = c_draw_gumbel_f64(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_gumbel_f64_at_i32(key, counter, location, scale, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: location(..), scale(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(location, given(1))
  call copy(location, given(1), inward)
  call reserve(scale, given(2))
  call copy(scale, given(2), inward)
  call reserve(out, room)
  status = c_draw_gumbel_f64(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

elemental function one_gumbel_f32_at_i64(key, counter, location, scale) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_float), intent(in) :: location, scale
  real(c_float) :: drawn

  drawn = c_one_gumbel_f32(key, counter, location, scale)
end function

elemental function one_gumbel_f32_at_i32(key, counter, location, scale) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_float), intent(in) :: location, scale
  real(c_float) :: drawn

  drawn = c_one_gumbel_f32(key, int(counter, c_int64_t), location, scale)
end function

elemental function one_gumbel_f64_at_i64(key, counter, location, scale) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_double), intent(in) :: location, scale
  real(c_double) :: drawn

  drawn = c_one_gumbel_f64(key, counter, location, scale)
end function

elemental function one_gumbel_f64_at_i32(key, counter, location, scale) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_double), intent(in) :: location, scale
  real(c_double) :: drawn

  drawn = c_one_gumbel_f64(key, int(counter, c_int64_t), location, scale)
end function

subroutine fill_weibull_f32_at_i64(key, counter, shape, scale, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: shape(..), scale(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(shape, given(1))
  call copy(shape, given(1), inward)
  call reserve(scale, given(2))
  call copy(scale, given(2), inward)
  call reserve(out, room)
  status = c_draw_weibull_f32(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_weibull_f32_at_i32(key, counter, shape, scale, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: shape(..), scale(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(shape, given(1))
  call copy(shape, given(1), inward)
  call reserve(scale, given(2))
  call copy(scale, given(2), inward)
  call reserve(out, room)
  status = c_draw_weibull_f32(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_weibull_f64_at_i64(key, counter, shape, scale, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: shape(..), scale(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(shape, given(1))
  call copy(shape, given(1), inward)
  call reserve(scale, given(2))
  call copy(scale, given(2), inward)
  call reserve(out, room)
  status = c_draw_weibull_f64(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_weibull_f64_at_i32(key, counter, shape, scale, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: shape(..), scale(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(shape, given(1))
  call copy(shape, given(1), inward)
  call reserve(scale, given(2))
  call copy(scale, given(2), inward)
  call reserve(out, room)
  status = c_draw_weibull_f64(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

elemental function one_weibull_f32_at_i64(key, counter, shape, scale) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_float), intent(in) :: shape, scale
  real(c_float) :: drawn

  drawn = c_one_weibull_f32(key, counter, shape, scale)
end function

elemental function one_weibull_f32_at_i32(key, counter, shape, scale) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_float), intent(in) :: shape, scale
  real(c_float) :: drawn

  drawn = c_one_weibull_f32(key, int(counter, c_int64_t), shape, scale)
end function

elemental function one_weibull_f64_at_i64(key, counter, shape, scale) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_double), intent(in) :: shape, scale
  real(c_double) :: drawn

  drawn = c_one_weibull_f64(key, counter, shape, scale)
end function

elemental function one_weibull_f64_at_i32(key, counter, shape, scale) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_double), intent(in) :: shape, scale
  real(c_double) :: drawn

  drawn = c_one_weibull_f64(key, int(counter, c_int64_t), shape, scale)
end function

subroutine fill_pareto_f32_at_i64(key, counter, shape, scale, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: shape(..), scale(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(shape, given(1))
  call copy(shape, given(1), inward)
  call reserve(scale, given(2))
  call copy(scale, given(2), inward)
  call reserve(out, room)
  status = c_draw_pareto_f32(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_pareto_f32_at_i32(key, counter, shape, scale, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: shape(..), scale(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(shape, given(1))
  call copy(shape, given(1), inward)
  call reserve(scale, given(2))
  call copy(scale, given(2), inward)
  call reserve(out, room)
  status = c_draw_pareto_f32(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_pareto_f64_at_i64(key, counter, shape, scale, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: shape(..), scale(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(shape, given(1))
  call copy(shape, given(1), inward)
  call reserve(scale, given(2))
  call copy(scale, given(2), inward)
  call reserve(out, room)
  status = c_draw_pareto_f64(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_pareto_f64_at_i32(key, counter, shape, scale, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: shape(..), scale(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(shape, given(1))
  call copy(shape, given(1), inward)
  call reserve(scale, given(2))
  call copy(scale, given(2), inward)
  call reserve(out, room)
  status = c_draw_pareto_f64(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

elemental function one_pareto_f32_at_i64(key, counter, shape, scale) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_float), intent(in) :: shape, scale
  real(c_float) :: drawn

  drawn = c_one_pareto_f32(key, counter, shape, scale)
end function

elemental function one_pareto_f32_at_i32(key, counter, shape, scale) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_float), intent(in) :: shape, scale
  real(c_float) :: drawn

  drawn = c_one_pareto_f32(key, int(counter, c_int64_t), shape, scale)
end function

elemental function one_pareto_f64_at_i64(key, counter, shape, scale) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_double), intent(in) :: shape, scale
  real(c_double) :: drawn

  drawn = c_one_pareto_f64(key, counter, shape, scale)
end function

elemental function one_pareto_f64_at_i32(key, counter, shape, scale) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_double), intent(in) :: shape, scale
  real(c_double) :: drawn

  drawn = c_one_pareto_f64(key, int(counter, c_int64_t), shape, scale)
end function

subroutine fill_triangular_f32_at_i64(key, counter, low, mode, high, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: low(..), mode(..), high(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(3)

  call find_counters(counter, stride, list, counters)
  call reserve(low, given(1))
  call copy(low, given(1), inward)
  call reserve(mode, given(2))
  call copy(mode, given(2), inward)
  call reserve(high, given(3))
  call copy(high, given(3), inward)
  call reserve(out, room)
  status = c_draw_triangular_f32(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, given(3)%address, given(3)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_triangular_f32_at_i32(key, counter, low, mode, high, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: low(..), mode(..), high(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(3)

  call find_counters(counter, stride, list, counters)
  call reserve(low, given(1))
  call copy(low, given(1), inward)
  call reserve(mode, given(2))
  call copy(mode, given(2), inward)
  call reserve(high, given(3))
  call copy(high, given(3), inward)
  call reserve(out, room)
  status = c_draw_triangular_f32(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, given(3)%address, given(3)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_triangular_f64_at_i64(key, counter, low, mode, high, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: low(..), mode(..), high(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(3)

  call find_counters(counter, stride, list, counters)
  call reserve(low, given(1))
  call copy(low, given(1), inward)
  call reserve(mode, given(2))
  call copy(mode, given(2), inward)
  call reserve(high, given(3))
  call copy(high, given(3), inward)
  call reserve(out, room)
  status = c_draw_triangular_f64(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, given(3)%address, given(3)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_triangular_f64_at_i32(key, counter, low, mode, high, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: low(..), mode(..), high(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(3)

  call find_counters(counter, stride, list, counters)
  call reserve(low, given(1))
  call copy(low, given(1), inward)
  call reserve(mode, given(2))
  call copy(mode, given(2), inward)
  call reserve(high, given(3))
  call copy(high, given(3), inward)
  call reserve(out, room)
  status = c_draw_triangular_f64(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, given(3)%address, given(3)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

elemental function one_triangular_f32_at_i64(key, counter, low, mode, high) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_float), intent(in) :: low, mode, high
  real(c_float) :: drawn

  drawn = c_one_triangular_f32(key, counter, low, mode, high)
end function

elemental function one_triangular_f32_at_i32(key, counter, low, mode, high) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_float), intent(in) :: low, mode, high
  real(c_float) :: drawn

  drawn = c_one_triangular_f32(key, int(counter, c_int64_t), low, mode, high)
end function

elemental function one_triangular_f64_at_i64(key, counter, low, mode, high) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_double), intent(in) :: low, mode, high
  real(c_double) :: drawn

  drawn = c_one_triangular_f64(key, counter, low, mode, high)
end function

elemental function one_triangular_f64_at_i32(key, counter, low, mode, high) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_double), intent(in) :: low, mode, high
  real(c_double) :: drawn

  drawn = c_one_triangular_f64(key, int(counter, c_int64_t), low, mode, high)
end function

subroutine fill_von_mises_f32_at_i64(key, counter, mean, concentration, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: mean(..), concentration(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(mean, given(1))
  call copy(mean, given(1), inward)
  call reserve(concentration, given(2))
  call copy(concentration, given(2), inward)
  call reserve(out, room)
  status = c_draw_von_mises_f32(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_von_mises_f32_at_i32(key, counter, mean, concentration, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: mean(..), concentration(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(mean, given(1))
  call copy(mean, given(1), inward)
  call reserve(concentration, given(2))
  call copy(concentration, given(2), inward)
  call reserve(out, room)
  status = c_draw_von_mises_f32(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_von_mises_f64_at_i64(key, counter, mean, concentration, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: mean(..), concentration(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(mean, given(1))
  call copy(mean, given(1), inward)
  call reserve(concentration, given(2))
  call copy(concentration, given(2), inward)
  call reserve(out, room)
  status = c_draw_von_mises_f64(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_von_mises_f64_at_i32(key, counter, mean, concentration, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: mean(..), concentration(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(mean, given(1))
  call copy(mean, given(1), inward)
  call reserve(concentration, given(2))
  call copy(concentration, given(2), inward)
  call reserve(out, room)
  status = c_draw_von_mises_f64(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

elemental function one_von_mises_f32_at_i64(key, counter, mean, concentration) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_float), intent(in) :: mean, concentration
  real(c_float) :: drawn

  drawn = c_one_von_mises_f32(key, counter, mean, concentration)
end function

elemental function one_von_mises_f32_at_i32(key, counter, mean, concentration) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_float), intent(in) :: mean, concentration
  real(c_float) :: drawn

  drawn = c_one_von_mises_f32(key, int(counter, c_int64_t), mean, concentration)
end function

elemental function one_von_mises_f64_at_i64(key, counter, mean, concentration) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_double), intent(in) :: mean, concentration
  real(c_double) :: drawn

  drawn = c_one_von_mises_f64(key, counter, mean, concentration)
end function

elemental function one_von_mises_f64_at_i32(key, counter, mean, concentration) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_double), intent(in) :: mean, concentration
  real(c_double) :: drawn

  drawn = c_one_von_mises_f64(key, int(counter, c_int64_t), mean, concentration)
end function

subroutine fill_inverse_gaussian_f32_at_i64(key, counter, mean, shape, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: mean(..), shape(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(mean, given(1))
  call copy(mean, given(1), inward)
  call reserve(shape, given(2))
  call copy(shape, given(2), inward)
  call reserve(out, room)
  status = c_draw_inverse_gaussian_f32(key, counters, given(1)%address, given(1)%len, &
      given(2)%address, given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_inverse_gaussian_f32_at_i32(key, counter, mean, shape, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: mean(..), shape(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(mean, given(1))
  call copy(mean, given(1), inward)
  call reserve(shape, given(2))
  call copy(shape, given(2), inward)
  call reserve(out, room)
  status = c_draw_inverse_gaussian_f32(key, counters, given(1)%address, given(1)%len, &
      given(2)%address, given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_inverse_gaussian_f64_at_i64(key, counter, mean, shape, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: mean(..), shape(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(mean, given(1))
  call copy(mean, given(1), inward)
  call reserve(shape, given(2))
  call copy(shape, given(2), inward)
  call reserve(out, room)
  status = c_draw_inverse_gaussian_f64(key, counters, given(1)%address, given(1)%len, &
      given(2)%address, given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_inverse_gaussian_f64_at_i32(key, counter, mean, shape, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: mean(..), shape(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(mean, given(1))
  call copy(mean, given(1), inward)
  call reserve(shape, given(2))
  call copy(shape, given(2), inward)
  call reserve(out, room)
  status = c_draw_inverse_gaussian_f64(key, counters, given(1)%address, given(1)%len, &
      given(2)%address, given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

elemental function one_inverse_gaussian_f32_at_i64(key, counter, mean, shape) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_float), intent(in) :: mean, shape
  real(c_float) :: drawn

  drawn = c_one_inverse_gaussian_f32(key, counter, mean, shape)
end function

elemental function one_inverse_gaussian_f32_at_i32(key, counter, mean, shape) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_float), intent(in) :: mean, shape
  real(c_float) :: drawn

  drawn = c_one_inverse_gaussian_f32(key, int(counter, c_int64_t), mean, shape)
end function

elemental function one_inverse_gaussian_f64_at_i64(key, counter, mean, shape) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_double), intent(in) :: mean, shape
  real(c_double) :: drawn

  drawn = c_one_inverse_gaussian_f64(key, counter, mean, shape)
end function

elemental function one_inverse_gaussian_f64_at_i32(key, counter, mean, shape) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_double), intent(in) :: mean, shape
  real(c_double) :: drawn

  drawn = c_one_inverse_gaussian_f64(key, int(counter, c_int64_t), mean, shape)
end function

subroutine fill_fisher_f_f32_at_i64(key, counter, numerator_df, denominator_df, out, stride, stat, &
    errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: numerator_df(..), denominator_df(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(numerator_df, given(1))
  call copy(numerator_df, given(1), inward)
  call reserve(denominator_df, given(2))
  call copy(denominator_df, given(2), inward)
  call reserve(out, room)
  status = c_draw_fisher_f_f32(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_fisher_f_f32_at_i32(key, counter, numerator_df, denominator_df, out, stride, stat, &
    errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_float), intent(in), target :: numerator_df(..), denominator_df(..)
  real(c_float), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(numerator_df, given(1))
  call copy(numerator_df, given(1), inward)
  call reserve(denominator_df, given(2))
  call copy(denominator_df, given(2), inward)
  call reserve(out, room)
  status = c_draw_fisher_f_f32(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_fisher_f_f64_at_i64(key, counter, numerator_df, denominator_df, out, stride, stat, &
    errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: numerator_df(..), denominator_df(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(numerator_df, given(1))
  call copy(numerator_df, given(1), inward)
  call reserve(denominator_df, given(2))
  call copy(denominator_df, given(2), inward)
  call reserve(out, room)
  status = c_draw_fisher_f_f64(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_fisher_f_f64_at_i32(key, counter, numerator_df, denominator_df, out, stride, stat, &
    errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: numerator_df(..), denominator_df(..)
  real(c_double), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(numerator_df, given(1))
  call copy(numerator_df, given(1), inward)
  call reserve(denominator_df, given(2))
  call copy(denominator_df, given(2), inward)
  call reserve(out, room)
  status = c_draw_fisher_f_f64(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

elemental function one_fisher_f_f32_at_i64(key, counter, numerator_df, denominator_df) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_float), intent(in) :: numerator_df, denominator_df
  real(c_float) :: drawn

  drawn = c_one_fisher_f_f32(key, counter, numerator_df, denominator_df)
end function

elemental function one_fisher_f_f32_at_i32(key, counter, numerator_df, denominator_df) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_float), intent(in) :: numerator_df, denominator_df
  real(c_float) :: drawn

  drawn = c_one_fisher_f_f32(key, int(counter, c_int64_t), numerator_df, denominator_df)
end function

elemental function one_fisher_f_f64_at_i64(key, counter, numerator_df, denominator_df) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_double), intent(in) :: numerator_df, denominator_df
  real(c_double) :: drawn

  drawn = c_one_fisher_f_f64(key, counter, numerator_df, denominator_df)
end function

elemental function one_fisher_f_f64_at_i32(key, counter, numerator_df, denominator_df) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_double), intent(in) :: numerator_df, denominator_df
  real(c_double) :: drawn

  drawn = c_one_fisher_f_f64(key, int(counter, c_int64_t), numerator_df, denominator_df)
end function

subroutine fill_poisson_at_i64(key, counter, mean, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: mean(..)
  integer(c_int64_t), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(1)

  call find_counters(counter, stride, list, counters)
  call reserve(mean, given(1))
  call copy(mean, given(1), inward)
  call reserve(out, room)
  status = c_draw_poisson(key, counters, given(1)%address, given(1)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_poisson_at_i32(key, counter, mean, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: mean(..)
  integer(c_int64_t), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(1)

  call find_counters(counter, stride, list, counters)
  call reserve(mean, given(1))
  call copy(mean, given(1), inward)
  call reserve(out, room)
  status = c_draw_poisson(key, counters, given(1)%address, given(1)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

elemental function one_poisson_at_i64(key, counter, mean) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_double), intent(in) :: mean
  integer(c_int64_t) :: drawn

  drawn = c_one_poisson(key, counter, mean)
end function

elemental function one_poisson_at_i32(key, counter, mean) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_double), intent(in) :: mean
  integer(c_int64_t) :: drawn

  drawn = c_one_poisson(key, int(counter, c_int64_t), mean)
end function

subroutine fill_binomial_at_i64(key, counter, n, p, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..), n(..)
  real(c_double), intent(in), target :: p(..)
  integer(c_int64_t), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call widen(n, given(1))
  call reserve(p, given(2))
  call copy(p, given(2), inward)
  call reserve(out, room)
  status = c_draw_binomial(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_binomial_at_i32(key, counter, n, p, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  integer(c_int64_t), intent(in), target :: n(..)
  real(c_double), intent(in), target :: p(..)
  integer(c_int64_t), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call widen(n, given(1))
  call reserve(p, given(2))
  call copy(p, given(2), inward)
  call reserve(out, room)
  status = c_draw_binomial(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_binomial_of_i32_at_i64(key, counter, n, p, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  integer(c_int32_t), intent(in), target :: n(..)
  real(c_double), intent(in), target :: p(..)
  integer(c_int64_t), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call widen(n, given(1))
  call reserve(p, given(2))
  call copy(p, given(2), inward)
  call reserve(out, room)
  status = c_draw_binomial(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_binomial_of_i32_at_i32(key, counter, n, p, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..), n(..)
  real(c_double), intent(in), target :: p(..)
  integer(c_int64_t), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call widen(n, given(1))
  call reserve(p, given(2))
  call copy(p, given(2), inward)
  call reserve(out, room)
  status = c_draw_binomial(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

elemental function one_binomial_at_i64(key, counter, n, p) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter, n
  real(c_double), intent(in) :: p
  integer(c_int64_t) :: drawn

  drawn = c_one_binomial(key, counter, n, p)
end function

elemental function one_binomial_at_i32(key, counter, n, p) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  integer(c_int64_t), intent(in) :: n
  real(c_double), intent(in) :: p
  integer(c_int64_t) :: drawn

  drawn = c_one_binomial(key, int(counter, c_int64_t), n, p)
end function

elemental function one_binomial_of_i32_at_i64(key, counter, n, p) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  integer(c_int32_t), intent(in) :: n
  real(c_double), intent(in) :: p
  integer(c_int64_t) :: drawn

  drawn = c_one_binomial(key, counter, int(n, c_int64_t), p)
end function

elemental function one_binomial_of_i32_at_i32(key, counter, n, p) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter, n
  real(c_double), intent(in) :: p
  integer(c_int64_t) :: drawn

  drawn = c_one_binomial(key, int(counter, c_int64_t), int(n, c_int64_t), p)
end function

subroutine fill_geometric_at_i64(key, counter, p, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: p(..)
  integer(c_int64_t), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(1)

  call find_counters(counter, stride, list, counters)
  call reserve(p, given(1))
  call copy(p, given(1), inward)
  call reserve(out, room)
  status = c_draw_geometric(key, counters, given(1)%address, given(1)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_geometric_at_i32(key, counter, p, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: p(..)
  integer(c_int64_t), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(1)

  call find_counters(counter, stride, list, counters)
  call reserve(p, given(1))
  call copy(p, given(1), inward)
  call reserve(out, room)
  status = c_draw_geometric(key, counters, given(1)%address, given(1)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

elemental function one_geometric_at_i64(key, counter, p) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_double), intent(in) :: p
  integer(c_int64_t) :: drawn

  drawn = c_one_geometric(key, counter, p)
end function

elemental function one_geometric_at_i32(key, counter, p) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_double), intent(in) :: p
  integer(c_int64_t) :: drawn

  drawn = c_one_geometric(key, int(counter, c_int64_t), p)
end function

subroutine fill_negative_binomial_at_i64(key, counter, n, p, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: n(..), p(..)
  integer(c_int64_t), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(n, given(1))
  call copy(n, given(1), inward)
  call reserve(p, given(2))
  call copy(p, given(2), inward)
  call reserve(out, room)
  status = c_draw_negative_binomial(key, counters, given(1)%address, given(1)%len, &
      given(2)%address, given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_negative_binomial_at_i32(key, counter, n, p, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: n(..), p(..)
  integer(c_int64_t), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(2)

  call find_counters(counter, stride, list, counters)
  call reserve(n, given(1))
  call copy(n, given(1), inward)
  call reserve(p, given(2))
  call copy(p, given(2), inward)
  call reserve(out, room)
  status = c_draw_negative_binomial(key, counters, given(1)%address, given(1)%len, &
      given(2)%address, given(2)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

elemental function one_negative_binomial_at_i64(key, counter, n, p) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_double), intent(in) :: n, p
  integer(c_int64_t) :: drawn

  drawn = c_one_negative_binomial(key, counter, n, p)
end function

elemental function one_negative_binomial_at_i32(key, counter, n, p) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_double), intent(in) :: n, p
  integer(c_int64_t) :: drawn

  drawn = c_one_negative_binomial(key, int(counter, c_int64_t), n, p)
end function

subroutine fill_hypergeometric_at_i64(key, counter, good, bad, draws, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..), good(..), bad(..), draws(..)
  integer(c_int64_t), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(3)

  call find_counters(counter, stride, list, counters)
  call widen(good, given(1))
  call widen(bad, given(2))
  call widen(draws, given(3))
  call reserve(out, room)
  status = c_draw_hypergeometric(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, given(3)%address, given(3)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_hypergeometric_at_i32(key, counter, good, bad, draws, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  integer(c_int64_t), intent(in), target :: good(..), bad(..), draws(..)
  integer(c_int64_t), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(3)

  call find_counters(counter, stride, list, counters)
  call widen(good, given(1))
  call widen(bad, given(2))
  call widen(draws, given(3))
  call reserve(out, room)
  status = c_draw_hypergeometric(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, given(3)%address, given(3)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_hypergeometric_of_i32_at_i64(key, counter, good, bad, draws, out, stride, stat, &
    errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  integer(c_int32_t), intent(in), target :: good(..), bad(..), draws(..)
  integer(c_int64_t), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(3)

  call find_counters(counter, stride, list, counters)
  call widen(good, given(1))
  call widen(bad, given(2))
  call widen(draws, given(3))
  call reserve(out, room)
  status = c_draw_hypergeometric(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, given(3)%address, given(3)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_hypergeometric_of_i32_at_i32(key, counter, good, bad, draws, out, stride, stat, &
    errmsg)
  integer(c_int32_t), intent(in), target :: counter(..), good(..), bad(..), draws(..)
  integer(c_int64_t), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(3)

  call find_counters(counter, stride, list, counters)
  call widen(good, given(1))
  call widen(bad, given(2))
  call widen(draws, given(3))
  call reserve(out, room)
  status = c_draw_hypergeometric(key, counters, given(1)%address, given(1)%len, given(2)%address, &
      given(2)%len, given(3)%address, given(3)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

elemental function one_hypergeometric_at_i64(key, counter, good, bad, draws) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter, good, bad, draws
  integer(c_int64_t) :: drawn

  drawn = c_one_hypergeometric(key, counter, good, bad, draws)
end function

elemental function one_hypergeometric_at_i32(key, counter, good, bad, draws) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  integer(c_int64_t), intent(in) :: good, bad, draws
  integer(c_int64_t) :: drawn

  drawn = c_one_hypergeometric(key, int(counter, c_int64_t), good, bad, draws)
end function

elemental function one_hypergeometric_of_i32_at_i64(key, counter, good, bad, draws) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  integer(c_int32_t), intent(in) :: good, bad, draws
  integer(c_int64_t) :: drawn

  drawn = c_one_hypergeometric(key, counter, int(good, c_int64_t), int(bad, c_int64_t), int(draws, &
      c_int64_t))
end function

elemental function one_hypergeometric_of_i32_at_i32(key, counter, good, bad, draws) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter, good, bad, draws
  integer(c_int64_t) :: drawn

  drawn = c_one_hypergeometric(key, int(counter, c_int64_t), int(good, c_int64_t), int(bad, &
      c_int64_t), int(draws, c_int64_t))
end function

subroutine fill_zeta_at_i64(key, counter, exponent, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: exponent(..)
  integer(c_int64_t), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(1)

  call find_counters(counter, stride, list, counters)
  call reserve(exponent, given(1))
  call copy(exponent, given(1), inward)
  call reserve(out, room)
  status = c_draw_zeta(key, counters, given(1)%address, given(1)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_zeta_at_i32(key, counter, exponent, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  real(c_double), intent(in), target :: exponent(..)
  integer(c_int64_t), intent(inout), target :: out(..)
  include "fill_arguments.inc"
  type(staged), target :: given(1)

  call find_counters(counter, stride, list, counters)
  call reserve(exponent, given(1))
  call copy(exponent, given(1), inward)
  call reserve(out, room)
  status = c_draw_zeta(key, counters, given(1)%address, given(1)%len, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

elemental function one_zeta_at_i64(key, counter, exponent) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  real(c_double), intent(in) :: exponent
  integer(c_int64_t) :: drawn

  drawn = c_one_zeta(key, counter, exponent)
end function

elemental function one_zeta_at_i32(key, counter, exponent) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  real(c_double), intent(in) :: exponent
  integer(c_int64_t) :: drawn

  drawn = c_one_zeta(key, int(counter, c_int64_t), exponent)
end function

subroutine fill_permutation_at_i64(key, counter, n, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  integer(c_int64_t), intent(in) :: n
  integer(c_int64_t), intent(inout), target :: out(..)
  include "fill_arguments.inc"

  call find_counters(counter, stride, list, counters)
  call reserve(out, room)
  status = c_draw_permutation(key, counters, n, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_permutation_at_i32(key, counter, n, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  integer(c_int64_t), intent(in) :: n
  integer(c_int64_t), intent(inout), target :: out(..)
  include "fill_arguments.inc"

  call find_counters(counter, stride, list, counters)
  call reserve(out, room)
  status = c_draw_permutation(key, counters, n, room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_permutation_of_i32_at_i64(key, counter, n, out, stride, stat, errmsg)
  integer(c_int64_t), intent(in), target :: counter(..)
  integer(c_int32_t), intent(in) :: n
  integer(c_int64_t), intent(inout), target :: out(..)
  include "fill_arguments.inc"

  call find_counters(counter, stride, list, counters)
  call reserve(out, room)
  status = c_draw_permutation(key, counters, int(n, c_int64_t), room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

subroutine fill_permutation_of_i32_at_i32(key, counter, n, out, stride, stat, errmsg)
  integer(c_int32_t), intent(in), target :: counter(..)
  integer(c_int32_t), intent(in) :: n
  integer(c_int64_t), intent(inout), target :: out(..)
  include "fill_arguments.inc"

  call find_counters(counter, stride, list, counters)
  call reserve(out, room)
  status = c_draw_permutation(key, counters, int(n, c_int64_t), room%address, room%len)
  if (status == 0) call copy(out, room, outward)
  call finish(status, stat, errmsg)
end subroutine

elemental function one_permutation_at_i64(key, counter, n) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter, n
  integer(c_int64_t) :: drawn

  drawn = c_one_permutation(key, counter, n)
end function

elemental function one_permutation_at_i32(key, counter, n) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter
  integer(c_int64_t), intent(in) :: n
  integer(c_int64_t) :: drawn

  drawn = c_one_permutation(key, int(counter, c_int64_t), n)
end function

elemental function one_permutation_of_i32_at_i64(key, counter, n) result(drawn)
  integer(c_int64_t), intent(in) :: key, counter
  integer(c_int32_t), intent(in) :: n
  integer(c_int64_t) :: drawn

  drawn = c_one_permutation(key, counter, int(n, c_int64_t))
end function

elemental function one_permutation_of_i32_at_i32(key, counter, n) result(drawn)
  integer(c_int64_t), intent(in) :: key
  integer(c_int32_t), intent(in) :: counter, n
  integer(c_int64_t) :: drawn

  drawn = c_one_permutation(key, int(counter, c_int64_t), int(n, c_int64_t))
end function
