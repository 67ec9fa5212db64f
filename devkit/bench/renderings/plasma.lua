-- The built-in plasma, on a line. Its waves are written out, to save calls.
local cos, wheel = cos, wheel
local tau <const> = 6.283185307179586
local step, a, b, twice_a, turn

local function by_intensity(intensity, low, usual, high)
  local off = intensity * 2 - 1
  return usual + off * (off < 0 and usual - low or high - usual)
end

function frame(count, time, intensity)
  step = by_intensity(intensity, 0.5, 1, 3) / math.max(12, math.min(count, 45 + count // 4))
  a, b, turn = time / 9.7, time / 6.1, time / 23 + 0.5
  twice_a = a * 2
end

function pixel(index)
  local x = index * step
  local bend = 0.5 - cos((x * (2 / 3) + a) * tau) * 0.5
  local waves = cos((x - b + bend * 0.5) * tau) + cos((x * 1.5 + twice_a - bend / 3) * tau)
  return wheel(turn - waves * 0.25)
end
