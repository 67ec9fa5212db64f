-- The built-in rainbow, on a line.
local wheel = wheel
local step, turn

local function by_intensity(intensity, low, usual, high)
  local off = intensity * 2 - 1
  return usual + off * (off < 0 and usual - low or high - usual)
end

function frame(count, time, intensity)
  step = by_intensity(intensity, 0.25, 1, 3) / math.max(12, math.min(count, 45 + count // 4))
  turn = time / 8
end

function pixel(index)
  return wheel(index * step - turn)
end
