- request: get blob=11195c29f19d-16
  gives:
    blob: {size: '16', data: AAAAAP//AAD/////AAD//w==}
- request: get blob=16d2d0ef2813-37
  gives:
    blob: {size: '37', data: c3RlcCBlZmZlY3Q9c25vdyBkdXJhdGlvbl9tcz0zNjAwMDAwCg==}
- request: get blob=2acdd388810c-1039
  gives:
    blob: {size: '1039', data: AQICBg4cKwA6AMQAoQAAAADh9QUAAAAAAAAAAAAAAADoAwAAECcAANAHAADoAwAAAAAAAOgDAAD0AQAACgAAAG9jZWFuAE1hcmtzAFNoYXJlAHNlbnNvci50YW5rAGNvdmVyLnRhbms6Y3VycmVudF9wb3NpdGlvbgAHHAE0HQYcABwsHBwAKB4cBxwALBwcBDMcHAMyHBwBBh8BKxwfHAYfADAfHzQgAh8lISA0IAEfJSIgMiEiISYiHDQcBx8lIxwyHCEjJiMhNCEIHyUkITIhHCQmJBwCHCkcHAUzHBwBLBwBHCglHCscHAAsHBwAKCYcNBwJHyUnHDIcIScmJyE0IQofJSghMiEcKCYoHDQcCx8lKRwyHCEpJikhNCEMHyUqITIhHComKhw0HA0fJR8cMhwhHyYfISYhHAgcCuAlDxrg4CJE4uAcGwngDg8c4eAaF+Eh4UTi4RHiHOHgGRfhH+FE4uER4hzh4BgX4SrhROLhEeIc4eAXF+Ep4UTi4RHiHOHgFhfhKOFE4uER4hzh4BUX4SfhROLhEeIc4eAUF+Ek4UTi4RHiHOHgExfhI+FE4uER4hzh4BIX4SDhROLhEeIc4OAQROLgEeIK4CYeIODgFuDgPuTgRN8d5OIAGC1EVPshGUAAAAAAAADwPwAAAAAAAABAAAAAAAAAAAAAAAAAAABZQAAAAAAAAPC/AAAAAAAASUAAAAAAAAAIQAAAAAAAABBAAAAAAAAAFEAAAAAAAAAYQAAAAAAAABxAAAAAAAAAIEAAAAAAAAAiQAAAAAABAAAAAAAAAAAAAAAAAAAAAAAAAP///////wAAAAACAAAAAAAAAAQAAAAAAAAABgAAAAAAAAAIAAAAAAAAAAoAAAAAAAAADAAAAAAAAAAOAAAAAAAAABAAAAAAAAAAEgAAAAAA//8AAAAAAAB42mWRQW6DMBBF95ziy5tCGlESKZuqVOoBuuoBIgeGMIqxLXtI09vXDo0SqRabgTffMw+l1AdE2xNk1IKBjYn4ZhlTTTB8HOUponPGzWENbXtwRKAe+uDOdG2qlVJFwZN3QTBpGYuip0HPRvZeGxKhUrmOtFVVMelwimgRDfcUSvWZa7XGJj3NGts1opBvN1URRx3ogfzKdSKbK9zUu6owdCaTELLC8lOqSDa6UOdtEvg3Q7tpmoRy/wB2afR/XArWIoEPs1CrujmEhO+9iyzs8uzXteD5Qqb01WuBdHhAjn7Hrlle5BNI5mBxWz4rqQd9iGVkW/r6glUyPuMZvhaeqKqqa+vgArIfsEXQ9pg7k53qHpxu8zXbni5o24VdYXv//nB5OB7KzeJ1Sb8NVed/GZaoC96weF6hM3ry5aL0BVkayES6BSU7SeMvByOogg==}
- request: get blob=4eed01475e28-300
  gives:
    blob: {size: '300', data: cGFydCBpZD10cmVlIG5hbWU9VHJlZSBwaXhlbHM9NDQgb249MSBicmlnaHRuZXNzPTI1NSB6b25lcz0xIHNob3duPTI1NQpwYXJ0IGlkPXN0YXIgbmFtZT1TdGFyIHBpeGVscz00IG9uPTEgYnJpZ2h0bmVzcz0yNTUgZnJvbT0zMiB0bz0zNSBsYXlvdXQ9cGxhaW4gZWZmZWN0PXBpY3R1cmUKcGl4ZWxzIGZpcnN0PTAgY2hhbm5lbHM9MyBkYXRhPUFBQUEvd0FBQUFBQUFBQUEKcGFydCBpZD10aXAgbmFtZT1UaXAgcGl4ZWxzPTQgb249MSBicmlnaHRuZXNzPTcwIGZyb209MzYgdG89MzkgbGF5b3V0PXBsYWluIGVmZmVjdD1maXJl}
- request: get blob=9bbefa6486bf-247
  gives:
    blob: {size: '247', data: cGFydCBpZD1oYWxsIG5hbWU9SGFsbCBwaXhlbHM9MTAwIG9uPTEgYnJpZ2h0bmVzcz0yMDAgem9uZXM9MSBzaG93bj0yMDAgam9pbmVkPTc3CnBhcnQgaWQ9c3RhciBuYW1lPVN0YXIgcGl4ZWxzPTQgZnJvbT02MCB0bz02MyBsYXlvdXQ9cGxhaW4gYnJpZ2h0bmVzcz0xMDAgZWZmZWN0PXNub3cKcGFydCBpZD1lbHNld2hlcmUgbmFtZT1FbHNld2hlcmUgcGl4ZWxzPTkgZnJvbT0wIHRvPTggbGF5b3V0PXBsYWluIGVmZmVjdD1maXJlCg==}
- request: get blob=9d0e4166c610-16
  gives:
    blob: {size: '16', data: AAAAAACAmhn//wCAAAD//w==}
- request: get blob=c36fc33bc79d-68
  gives:
    blob: {size: '68', data: c3RlcCBlZmZlY3Q9b2ZmIGR1cmF0aW9uX21zPTUwMApzdGVwIHByZXNldD1EdXNrIGR1cmF0aW9uX21zPTM2MDAwMDA=}
- request: get blob=d6e4902075d4-111
  gives:
    blob: {size: '111', data: cGFydCBpZD1kZXNrIG5hbWU9RGVzayBwaXhlbHM9MyBvbj0xIGJyaWdodG5lc3M9MjAwIGVmZmVjdD1waWN0dXJlCnBpeGVscyBmaXJzdD0wIGNoYW5uZWxzPTMgZGF0YT0vd0FBQVA4QUFBRC8K}
- request: painting light=ledge
  gives:
    painting: {length: '10', pixels: AAAA//8AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA==}
- request: sample effect=my_tank sliders=2000,250 color=0000ff pixels=12 frames=1
  gives:
    sample: {pixels: ////AAD//////wAA/wAA/wAA/wAA/wAA/wAA/wAA/wAA/wAA}
- request: set light=stairs effect=comet tuning=own rules=1
  gives:
    light stairs: {id: stairs, 'on': '1', brightness: '255', color: 0000ff00, kelvin: '0', effect: comet, palette: default, colors: '', speed: '86', intensity: '19', backdrop: '', reverse: '0', direction: auto, progress: '0', background: '000000', progress_reverse: '0', progress_direction: auto, preset: '', cover: '', shown_brightness: '255', colored: '1', playlist: '', step: '0', entry: comet}
- request: set light=stairs effect=my_tank tuning=own rules=1
  gives:
    light stairs: {id: stairs, 'on': '1', brightness: '255', color: 0000ff00, kelvin: '0', effect: my_tank, palette: default, colors: '', speed: '50', intensity: '50', backdrop: '', reverse: '0', direction: wire, sliders: '3000,750', progress: '0', background: '000000', progress_reverse: '0', progress_direction: auto, preset: '', cover: '', shown_brightness: '255', colored: '1', playlist: '', step: '0', entry: my_tank}
- request: set light=garland effect=comet tuning=own rules=1 at_us=1 beat=1
  gives:
    light wreath: {id: wreath, 'on': '1', brightness: '255', color: ffffff00, kelvin: '0', effect: comet, palette: default, colors: '', speed: '73', intensity: '50', backdrop: '', reverse: '0', direction: auto, progress: '0', background: '000000', progress_reverse: '0', progress_direction: auto, preset: '', cover: '', shown_brightness: '255', colored: '1', joined: '444844161', canvas: '36', playlist: '', step: '0', entry: comet}
    light cone: {id: cone, 'on': '1', brightness: '255', color: ffffff00, kelvin: '0', effect: comet, palette: default, colors: '', speed: '73', intensity: '50', backdrop: '', reverse: '0', direction: auto, progress: '0', background: '000000', progress_reverse: '0', progress_direction: auto, preset: '', cover: '', shown_brightness: '255', colored: '1', joined: '444844161', canvas: '36', offset: '16', backwards: '1', playlist: '', step: '0', entry: comet}
- request: set light=desk_left effect=fire tuning=own rules=1
  gives:
    light desk_left: {id: desk_left, 'on': '0', brightness: '255', color: ffb45d00, kelvin: '2700', effect: fire, palette: default, colors: '', speed: '12', intensity: '50', backdrop: '', reverse: '0', direction: auto, progress: '0', background: '000000', progress_reverse: '0', progress_direction: auto, preset: '', cover: '', shown_brightness: '255', colored: '0', playlist: '', step: '0', entry: fire}
- request: set light=cove on=0 rules=1
  gives:
    light cove: {id: cove, 'on': '0', brightness: '255', color: 000000ff, kelvin: '0', effect: comet, palette: default, colors: '', speed: '22', intensity: '50', backdrop: '', reverse: '0', direction: auto, progress: '4000', background: 000028, progress_reverse: '1', progress_direction: wire, preset: '', cover: '', shown_brightness: '255', colored: '1', playlist: '', step: '0', entry: comet}
    light ledge: {id: ledge, 'on': '0', brightness: '255', color: 000000ff, kelvin: '0', effect: picture, palette: default, colors: '', speed: '50', intensity: '50', backdrop: '', reverse: '0', direction: auto, progress: '0', background: '000000', progress_reverse: '0', progress_direction: auto, preset: '', cover: '', shown_brightness: '255', colored: '0', playlist: '', step: '0', entry: picture}
- request: set light=cove on=1 rules=1
  gives:
    light cove: {id: cove, 'on': '1', brightness: '255', color: 000000ff, kelvin: '0', effect: comet, palette: default, colors: '', speed: '22', intensity: '50', backdrop: '', reverse: '0', direction: auto, progress: '4000', background: 000028, progress_reverse: '1', progress_direction: wire, preset: '', cover: '', shown_brightness: '255', colored: '1', playlist: '', step: '0', entry: comet}
    light ledge: {id: ledge, 'on': '1', brightness: '255', color: 000000ff, kelvin: '0', effect: picture, palette: default, colors: '', speed: '50', intensity: '50', backdrop: '', reverse: '0', direction: auto, progress: '0', background: '000000', progress_reverse: '0', progress_direction: auto, preset: '', cover: '', shown_brightness: '255', colored: '0', playlist: '', step: '0', entry: picture}
- request: set light=tip on=0 brightness=9 effect=off
  gives:
    light tip: {id: tip, 'on': '0', brightness: '9', color: ffffff00, kelvin: '0', effect: 'off', palette: default, colors: '', speed: '50', intensity: '50', backdrop: '', reverse: '0', direction: auto, progress: '0', background: '000000', progress_reverse: '0', progress_direction: auto, preset: '', cover: '', shown_brightness: '9', colored: '1', playlist: '', step: '0', entry: 'off'}
- request: set light=tree preset=Whole%20tree on=1 rules=1
  gives:
    light tree: {id: tree, 'on': '1', brightness: '255', color: ffffff00, kelvin: '0', effect: 'off', palette: default, colors: '', speed: '50', intensity: '50', backdrop: '', reverse: '0', direction: auto, progress: '0', background: '000000', progress_reverse: '0', progress_direction: auto, preset: Whole tree, cover: '', shown_brightness: '255', colored: '1', playlist: '', step: '0', entry: Whole tree}
    light wreath: {id: wreath, 'on': '0', brightness: '255', color: ffffff00, kelvin: '0', effect: comet, palette: default, colors: '', speed: '73', intensity: '50', backdrop: '', reverse: '0', direction: auto, progress: '0', background: '000000', progress_reverse: '0', progress_direction: auto, preset: '', cover: '', shown_brightness: '255', colored: '1', joined: '444844161', canvas: '36', playlist: '', step: '0', entry: comet}
    light cone: {id: cone, 'on': '0', brightness: '255', color: ffffff00, kelvin: '0', effect: comet, palette: default, colors: '', speed: '73', intensity: '50', backdrop: '', reverse: '0', direction: auto, progress: '0', background: '000000', progress_reverse: '0', progress_direction: auto, preset: '', cover: '', shown_brightness: '255', colored: '1', joined: '444844161', canvas: '36', offset: '16', backwards: '1', playlist: '', step: '0', entry: comet}
    light tip: {id: tip, 'on': '1', brightness: '70', color: ffffff00, kelvin: '0', effect: fire, palette: default, colors: '', speed: '50', intensity: '50', backdrop: '', reverse: '0', direction: auto, progress: '0', background: '000000', progress_reverse: '0', progress_direction: auto, preset: Whole tree, cover: '', shown_brightness: '70', colored: '0', playlist: '', step: '0', entry: Whole tree}
- request: set light=panel preset=Lent%20painting on=1 rules=1
  gives:
    light panel: {id: panel, 'on': '1', brightness: '90', color: ff000000, kelvin: '0', effect: picture, palette: default, colors: '', speed: '50', intensity: '50', backdrop: '', reverse: '0', direction: auto, progress: '0', background: '000000', progress_reverse: '0', progress_direction: auto, preset: Lent painting, cover: '', shown_brightness: '90', colored: '0', text: 21° Zoë, text_color: 00ff0000, text_over: effect, text_speed: '70', text_size: '5', text_start_us: '1790000000000000', playlist: '', step: '0', entry: Lent painting}
- request: painting light=panel
  gives:
    painting: {length: '64', pixels: /wAAAP8AAAD/AAAA/wAAAP8AAAD/AAAA/wAAAP8AAAD/AAAA/wAAAP8AAAD/AAAA/wAAAP8AAAD/AAAA/wAAAP8AAAD/AAAA/wAAAP8AAAD/AAAA/wAAAAD/AAAA/wAAAP8AAAD/AAAA/wAAAP8AAAD/AAAA/wAAAP8AAAD/AAAA/wAAAP8AAAD/AAAA/wAAAP8AAAD/AAAA/wAAAP8AAAD/AAAA/wAAAP8AAAAA/wAAAP8AAAD/AAAA/wAAAP8AAAD/AAAA/wAAAP8AAAD/AAAA/wAAAP8AAAD/AAAA/wAAAP8AAAD/AAAA/wAAAP8AAAD/AAAA/wAAAP8AAAD/AA==}
