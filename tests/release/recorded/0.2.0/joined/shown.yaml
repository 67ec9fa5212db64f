entity_id: light.hall
shapes:
  shape joined/2255165347: {id: joined/2255165347, type: map, width: '7', height: '6', blob: 7bf1c11091bf-168, pixels: '42', yaml: '0', changed: '1'}
paintings:
  desk_left: {length: '20', pixels: AAD/AP8AAAAAAP8AAAD/AAAA/wAAAP8AAAD/AAAA/wAAAP8AAAD/AAAA/wAAAP8AAAD/AAAA/wAAAP8AAAD/AAAA/wAAAP8AAAD/AAAA/wA=}
  desk_middle: {length: '20', pixels: AAD/AAAA/wAAAP8AAAD/AAAA/wAAAP8AAAD/AP/5/gD/u74A/3x/AP8+QAD/AAAAAAD/AAAA/wAAAP8AAAD/AAAA/wAAAP8A/7RdAAAA/wA=}
