-- The built-in fire, on a line. Its easing, mixing and limits are written out, to save calls.
local dim, noise, noise_plane, palette = dim, noise, noise_plane, palette
local size, reach, lift, lick, churn

local function by_intensity(intensity, low, usual, high)
  local off = intensity * 2 - 1
  return usual + off * (off < 0 and usual - low or high - usual)
end

function frame(count, time, intensity)
  size = math.min(count, 45 + count // 4)
  reach = by_intensity(intensity, 0.6, 0.95, 1.5)
  lift, lick, churn = time / 0.33, time / 0.105, time / 0.6
end

function pixel(index)
  local down = (index + 0.5) / size % 2 - 1
  if down < 0 then down = -down end
  local up = 1 - down
  local climb = up + 1 - down * down
  local tongues = noise_plane(climb * 2 - lift, churn + index * 0.0107)
  local fuel = (tongues * 3 + noise(climb * 6 - lick)) * 0.25
  local level = (reach * (0.35 + 0.65 * fuel) - up * 0.75 + 0.125) / 0.925
  if level < 0 then level = 0 elseif level > 1 then level = 1 end
  local rest = 1 - level
  rest = rest * rest
  return dim(palette(level), 1 - 0.93 * rest * rest)
end
