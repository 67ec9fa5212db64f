key: TZ2812
aliases: [TZ-5050S2RGB-5V-I4-H1]
source: Datasheet of the TZ-5050S2RGB-5V-I4-H1, 2021-08-17
t0h: {min: 200ns, typ: 295ns, max: 350ns}
t0l: {min: 550ns, typ: 595ns, max: 1200ns}
t1h: {min: 550ns, typ: 595ns, max: 1200ns}
t1l: {min: 200ns, typ: 295ns, max: 350ns}
period: {min: 909.1ns}
reset: 80us
color_order: GRB
bits: 8
voltage: 5V
pwm_frequency: 4kHz
channel_current: 12mA
idle_current: 0.3mA
notes:
  - The period is at least 890 ns in the table and 900 ns in a note, and the rate at most 1100 kHz. 909.1 ns keeps all three, which the typical times do not.
  - One note says GRB and the next R/G/B. The bit table says GRB.
  - A note allows lows of up to 15 us. The table is kept to, since real parts can take such a low for a reset.
  - The table gives PWM at 4 kHz and the prose a period of 4 ms. 4 kHz is taken, as in the same paragraph of the TX1816's sheet.
