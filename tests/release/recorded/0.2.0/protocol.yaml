- call: connect
  arguments: {}
  exchanges:
  - request: sync since=0
    reply: |-
      ok bytes=3891 protocol=1 oldest=1 epoch=296232364 rev=17 more=1
      board rev=1 version=0.2.0 model=ESP32 max_current_ma=20000 commands=sync,set,paint,notify,configure,save_zone,remove_zone,reset_zones,save_preset,remove_preset,save_palette,remove_palette,check,import,dismiss,picture,sample,export,painting,whites,put,get,memory,put_preset,rename_preset,save_playlist,remove_playlist,clock,paint_canvas,set_shape,save_effect,remove_effect,draft,live patterns=solid,blink,pulse,sweep min_kelvin=2000 max_kelvin=6500 max_zones=32 max_presets=32 max_palettes=16 max_colors=16 max_name=64 max_request=8192 features=rules,dimming,white_paint,stream_settings,memory,blobs,colors,library,playlists,clock,joined,gaps,shapes,walk,text,programs max_look_colors=8 max_bodies=64 max_playlists=16 max_steps=64 max_effects=32
      chip rev=2 key=MYCHIP label=MYCHIP bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,6400 margin_ps=50000
      chip rev=3 key=SLOWER label=SLOWER bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=22,51,51,22,24000 margin_ps=75000
      chip rev=4 key=BZ1815 label=BZ1815 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,16000 margin_ps=100000
      chip rev=5 key=SK6812 label=SK6812%20(RGB) bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=650 gains_ua= resolution_hz=80000000 ticks=24,72,54,42,16000 margin_ps=75000
      chip rev=6 key=SK6812-012 label=SK6812-012 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=650 gains_ua= resolution_hz=80000000 ticks=24,72,64,32,6400 margin_ps=100000
      chip rev=7 key=SK6812-RGBW label=SK6812%20(RGBW) bits=8 color_order=GRBW voltage_mv=5000 channel_ua=10000 idle_ua=1000 gains_ua= resolution_hz=80000000 ticks=24,72,48,48,6400 margin_ps=150000
      chip rev=8 key=TX1812 label=TX1812 bits=8 color_order=GRB voltage_mv=5000 channel_ua=20000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,49,48,25,6400 margin_ps=32500
      chip rev=9 key=TX1816 label=TX1816 bits=16 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=800 gains_ua=710,1070,1460,1810,2180,2550,2940,3300,3630,3980,4360,4740,5110,5480,5870,6240,6470,6830,7220,7600,7960,8340,8730,9080,9400,9770,10150,10540,10900,11270,11670,12000 resolution_hz=80000000 ticks=19,38,38,19,6400 margin_ps=37500
      chip rev=10 key=TZ2812 label=TZ2812 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=22,51,51,22,6400 margin_ps=75000
      chip rev=11 key=WS2811 label=WS2811%20(12%20V) bits=8 color_order=RGB voltage_mv=12000 channel_ua=18500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=23,77,50,50,22400 margin_ps=37500
      chip rev=12 key=WS2811-5V label=WS2811%20(5%20V) bits=8 color_order=RGB voltage_mv=5000 channel_ua=18500 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=23,77,50,50,22400 margin_ps=37500
      chip rev=13 key=WS2811-V2 label=WS2811%20V2%20(12%20V) bits=8 color_order=RGB voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=14 key=WS2812B label=WS2812B bits=8 color_order=GRB voltage_mv=5000 channel_ua=15000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=25,57,64,47,22400 margin_ps=7500
      chip rev=15 key=WS2812B-CLASSIC label=WS2812B%20(classic) bits=8 color_order=GRB voltage_mv=5000 channel_ua=15000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=32,68,64,36,4000 margin_ps=150000
      chip rev=16 key=WS2812B-V5 label=WS2812B-V5 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=24,53,63,53,22400 margin_ps=80000
      chip rev=17 key=WS2813 label=WS2813 bits=8 color_order=GRB voltage_mv=5000 channel_ua=18000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=27,73,70,50,24000 margin_ps=37500
  - request: sync epoch=296232364 since=17
    reply: |-
      ok bytes=3946 protocol=1 oldest=1 epoch=296232364 rev=42 more=1
      chip rev=18 key=WS2813-2016 label=WS2813%20(2016) bits=8 color_order=GRB voltage_mv=5000 channel_ua=18000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=30,46,70,30,24000 margin_ps=75000
      chip rev=19 key=WS2813B-V5 label=WS2813B-V5 bits=8 color_order=GRB voltage_mv=5000 channel_ua=16000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=20 key=WS2814 label=WS2814,%20WS2814B%20(12%20V) bits=8 color_order=RGBW voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=21 key=WS2814-24V label=WS2814,%20WS2814B%20(24%20V) bits=8 color_order=RGBW voltage_mv=24000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=22 key=WS2814A label=WS2814A,%20WS2814C%20(12%20V) bits=8 color_order=WRGB voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=23 key=WS2814A-24V label=WS2814A,%20WS2814C%20(24%20V) bits=8 color_order=WRGB voltage_mv=24000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=24 key=WS2815 label=WS2815 bits=8 color_order=GRB voltage_mv=12000 channel_ua=15000 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=24,79,57,55,22400 margin_ps=80000
      chip rev=25 key=WS2815-2017 label=WS2815%20(2017) bits=8 color_order=GRB voltage_mv=12000 channel_ua=15000 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=24,53,87,24,22400 margin_ps=80000
      chip rev=26 key=WS2815B-V1 label=WS2815B-V1 bits=8 color_order=GRB voltage_mv=12000 channel_ua=12000 idle_ua=2000 gains_ua= resolution_hz=80000000 ticks=24,79,57,55,22400 margin_ps=80000
      chip rev=27 key=WS2816B label=WS2816B bits=16 color_order=GRB voltage_mv=5000 channel_ua=20000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=21,79,53,47,22400 margin_ps=57500
      chip rev=28 key=WS2816C label=WS2816C bits=16 color_order=GRB voltage_mv=5000 channel_ua=10500 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=21,79,53,47,22400 margin_ps=57500
      chip rev=29 key=ZH1809 label=ZH1809 bits=8 color_order=RGB voltage_mv=12000 channel_ua=9000 idle_ua=1600 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,6400 margin_ps=50000
      effect rev=30 key=candle label=Candle group=calm palette=candlelight uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=31 key=fire label=Fire group=calm palette=fire uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=32 key=embers label=Embers group=calm palette=embers uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=33 key=lava label=Lava group=calm palette=lava uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=34 key=flicker label=Flicker group=calm palette= uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=35 key=breathe label=Breathe group=calm palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=36 key=pulse label=Pulse group=calm palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=37 key=heartbeat label=Heartbeat group=calm palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=38 key=television label=Television group=calm palette=sky uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=39 key=sunrise label=Sunrise group=calm palette=dawn uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=40 key=sunset label=Sunset group=calm palette=dusk uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=41 key=aurora label=Aurora group=nature palette=aurora uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=42 key=clouds label=Clouds group=nature palette=sky uses=speed,intensity,palette flashes=0 listed=1 plane=0
  - request: sync epoch=296232364 since=42
    reply: |-
      ok bytes=3946 protocol=1 oldest=1 epoch=296232364 rev=72 more=1
      effect rev=43 key=starry_night label=Starry%20night group=nature palette=night uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=44 key=ocean label=Ocean group=nature palette=ocean uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=45 key=shore label=Shore group=nature palette=beach uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=46 key=pool label=Pool group=nature palette=lagoon uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=47 key=forest label=Forest group=nature palette=forest uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=48 key=fireflies label=Fireflies group=nature palette=fireflies uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=49 key=rain label=Rain group=nature palette=ice uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=50 key=snow label=Snow group=nature palette=ice uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=51 key=lightning label=Lightning group=nature palette=storm uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=52 key=horizon label=Horizon group=nature palette=dusk uses=speed,intensity,palette flashes=0 listed=1 plane=1
      effect rev=53 key=rainbow label=Rainbow group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=54 key=color_loop label=Colour%20loop group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=55 key=random label=Random group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=56 key=plasma label=Plasma group=colorful palette=synthwave uses=speed,intensity,palette flashes=1 listed=1 plane=1
      effect rev=57 key=color_waves label=Colour%20waves group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=58 key=satin label=Satin group=colorful palette=rainbow uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=59 key=tumble label=Tumble group=colorful palette=synthwave uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=60 key=weave label=Weave group=colorful palette=neon uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=61 key=mosaic label=Mosaic group=colorful palette=jewels uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=62 key=dissolve label=Dissolve group=colorful palette=candy uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=63 key=kaleidoscope label=Kaleidoscope group=colorful palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=64 key=watercolor label=Watercolour group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=65 key=spiral label=Spiral group=colorful palette=nebula uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=66 key=mandala label=Mandala group=colorful palette=jewels uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=1
      effect rev=67 key=metaballs label=Metaballs group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=68 key=ribbons label=Ribbons group=colorful palette=neon uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=69 key=color_wipe label=Colour%20wipe group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=70 key=sweep label=Sweep group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=71 key=fill label=Fill group=motion palette= uses=speed,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=72 key=comet label=Comet group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
  - request: sync epoch=296232364 since=72
    reply: |-
      ok bytes=3863 protocol=1 oldest=1 epoch=296232364 rev=100 more=1
      effect rev=73 key=comets label=Several%20comets group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=74 key=meteor label=Meteor group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=75 key=train label=Train group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=76 key=caterpillar label=Caterpillar group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=77 key=sine_waves label=Sine%20waves group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=78 key=chase label=Chase group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=79 key=theater_chase label=Theatre%20chase group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=80 key=bands label=Bands group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=81 key=scrolling_picture label=Scrolling%20picture group=motion palette=carnival uses=speed,palette flashes=1 listed=1 plane=0
      effect rev=82 key=scan label=Scan group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=83 key=scanner label=Scanner group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=84 key=double_scanner label=Double%20scanner group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=85 key=ripple label=Ripple group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=86 key=bouncing_balls label=Bouncing%20balls group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=87 key=popcorn label=Popcorn group=motion palette=candy uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=88 key=pendulums label=Pendulums group=motion palette=rainbow uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=89 key=cradle label=Newton's%20cradle group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=90 key=stack label=Stack group=motion palette=retro uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=91 key=traffic label=Traffic group=motion palette=traffic uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=92 key=curtain label=Curtain group=motion palette=lanterns uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=93 key=star_field label=Star%20field group=motion palette=night uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=94 key=tunnel label=Tunnel group=motion palette=synthwave uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=95 key=radar label=Radar group=motion palette=phosphor uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=1
      effect rev=96 key=falling_code label=Falling%20code group=motion palette=phosphor uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=97 key=twinkle label=Twinkle group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=98 key=random_twinkle label=Random%20twinkle group=sparkle palette=rainbow uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=99 key=two_color_twinkle label=Two-colour%20twinkle group=sparkle palette=candy_cane uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=100 key=three_color_twinkle label=Three-colour%20twinkle group=sparkle palette=christmas uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
  - request: sync epoch=296232364 since=100
    reply: |-
      ok bytes=3882 protocol=1 oldest=1 epoch=296232364 rev=130 more=1
      effect rev=101 key=glitter label=Glitter group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=102 key=sheen label=Sheen group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=103 key=fireworks label=Fireworks group=sparkle palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=104 key=strobe label=Strobe group=party palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=105 key=blink label=Blink group=party palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=106 key=siren label=Siren group=party palette=red_and_blue uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=107 key=disco label=Disco group=party palette=neon uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=108 key=equalizer label=Equalizer group=party palette=meter uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=109 key=christmas label=Christmas group=holiday palette=christmas uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=110 key=candy_cane label=Candy%20cane group=holiday palette=candy_cane uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=111 key=icicles label=Icicles group=holiday palette=ice uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=112 key=champagne label=Champagne group=holiday palette=gold uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=113 key=lanterns label=Lanterns group=holiday palette=lanterns uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=114 key=valentine label=Valentine group=holiday palette=roses uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=115 key=easter label=Easter group=holiday palette=pastel uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=116 key=halloween label=Halloween group=holiday palette=halloween uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=117 key=diwali label=Diwali group=holiday palette=diwali uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=118 key=hanukkah label=Hanukkah group=holiday palette=hanukkah uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=119 key=gradient label=Gradient group=still palette=dusk uses=intensity,palette flashes=0 listed=1 plane=0
      effect rev=120 key=stripes label=Stripes group=still palette=retro uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=121 key=spotlights label=Spotlights group=still palette= uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=122 key=fairy_lights label=Fairy%20lights group=still palette=warm_white uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=123 key=marble label=Marble group=still palette=mint uses=intensity,palette flashes=0 listed=1 plane=0
      effect rev=124 key=progress label=Progress group=still palette= uses= flashes=0 listed=0 plane=0
      effect rev=125 key=picture label=Picture group=still palette= uses= flashes=0 listed=0 plane=0
      palette rev=126 key=default label=Effect's%20own colors= custom=0 positions= hard=0 origin=0
      palette rev=127 key=color label=Light's%20colour colors= custom=0 positions= hard=0 origin=0
      palette rev=128 key=rainbow label=Rainbow colors=ff0000,f58a00,d2d200,78f500,00ff14,00e6b4,00aaf0,0032ff,8200fa,dc00be custom=0 positions= hard=0 origin=0
      palette rev=129 key=pastel label=Pastel colors=ff8ca0,ffbe78,f0eb82,87f5a5,82c8ff,c396ff custom=0 positions= hard=0 origin=0
      palette rev=130 key=carnival label=Carnival colors=ff1432,ffb400,0ae65a,0a96ff,c828f0 custom=0 positions= hard=0 origin=0
  - request: sync epoch=296232364 since=130
    reply: |-
      ok bytes=3894 protocol=1 oldest=1 epoch=296232364 rev=164 more=1
      palette rev=131 key=neon label=Neon colors=ff0a96,821eff,00dcf0,8cff0a custom=0 positions= hard=0 origin=0
      palette rev=132 key=jewels label=Jewels colors=dc0a3c,8c14d2,1437eb,00b978,eb9b0a custom=0 positions= hard=0 origin=0
      palette rev=133 key=candy label=Candy colors=ff3c8c,ffc8dc,50e1dc,ffe164,b964ff custom=0 positions= hard=0 origin=0
      palette rev=134 key=retro label=Retro colors=e6411e,f59628,f0d28c,28aa9b,1e5f96 custom=0 positions= hard=0 origin=0
      palette rev=135 key=synthwave label=Synthwave colors=2814dc,8c0fe6,ff1ea0,ff7846,ffc83c custom=0 positions= hard=0 origin=0
      palette rev=136 key=tropical label=Tropical colors=00c8b4,6ee63c,ffd214,ff7823,ff2d73 custom=0 positions= hard=0 origin=0
      palette rev=137 key=fire label=Fire colors=c80a00,ff3200,ff6e00,ffa50a,ffd764 custom=0 positions= hard=0 origin=0
      palette rev=138 key=candlelight label=Candlelight colors=ff5a05,ff8214,ffa537 custom=0 positions= hard=0 origin=0
      palette rev=139 key=embers label=Embers colors=b40500,eb2300,ff5500,ff9114 custom=0 positions= hard=0 origin=0
      palette rev=140 key=lava label=Lava colors=780546,d70a1e,ff4600,ff9600 custom=0 positions= hard=0 origin=0
      palette rev=141 key=gold label=Gold colors=d7730a,ffaa23,ffd278,fff0c8 custom=0 positions= hard=0 origin=0
      palette rev=142 key=warm_white label=Warm%20white colors=ffa550,ffc382,ffdcb4 custom=0 positions= hard=0 origin=0
      palette rev=143 key=dawn label=Dawn colors=d21e14,ff500f,ff9128,ffc878,ffebd2 custom=0 positions= hard=0 origin=0
      palette rev=144 key=dusk label=Dusk colors=281eb4,821ea0,e62850,ff6919,ffb450 custom=0 positions= hard=0 origin=0
      palette rev=145 key=desert label=Desert colors=a53723,dc6932,f0a55a,f5d7a0 custom=0 positions= hard=0 origin=0
      palette rev=146 key=autumn label=Autumn colors=a5140f,e14b05,f59105,dcbe1e,828c14 custom=0 positions= hard=0 origin=0
      palette rev=147 key=citrus label=Citrus colors=ff6400,ffaf00,f0eb1e,82e614 custom=0 positions= hard=0 origin=0
      palette rev=148 key=forest label=Forest colors=056432,149b23,69c819,d2e146,fff0a0 custom=0 positions= hard=0 origin=0
      palette rev=149 key=meadow label=Meadow colors=23b437,9bdc32,ffe646,fff5dc,c882f0 custom=0 positions= hard=0 origin=0
      palette rev=150 key=fireflies label=Fireflies colors=78e60a,c3f014,fad723 custom=0 positions= hard=0 origin=0
      palette rev=151 key=mint label=Mint colors=00a578,3ce1a5,beffe1 custom=0 positions= hard=0 origin=0
      palette rev=152 key=aurora label=Aurora colors=00be8c,0aff5a,28e6a5,5a6ef0,d237dc custom=0 positions= hard=0 origin=0
      palette rev=153 key=ocean label=Ocean colors=0519a0,0050d7,0096dc,14d2d2,c8faff custom=0 positions= hard=0 origin=0
      palette rev=154 key=lagoon label=Lagoon colors=0078af,00b9be,46e6d2,e1fff0 custom=0 positions= hard=0 origin=0
      palette rev=155 key=peacock label=Peacock colors=0f28d2,008ca0,0ac850,8ce63c custom=0 positions= hard=0 origin=0
      palette rev=156 key=beach label=Beach colors=0046c8,00a0d2,5ae6dc,f5ffff,ffb964 custom=0 positions= hard=0 origin=0
      palette rev=157 key=ice label=Ice colors=2355f0,5aa5ff,afdcff,f5faff custom=0 positions= hard=0 origin=0
      palette rev=158 key=sky label=Sky colors=0a78ff,28a0ff,dcdce6,fff0d7 custom=0 positions= hard=0 origin=0
      palette rev=159 key=storm label=Storm colors=28329b,5055be,9b96eb,ebebff custom=0 positions= hard=0 origin=0
      palette rev=160 key=night label=Night colors=0f19aa,4664f0,bed2ff,ffe6b9 custom=0 positions= hard=0 origin=0
      palette rev=161 key=nebula label=Nebula colors=140fb4,6414dc,d21eb4,ff6e8c,64d2ff custom=0 positions= hard=0 origin=0
      palette rev=162 key=lavender label=Lavender colors=5528d2,915af0,cda5ff,f5dcff custom=0 positions= hard=0 origin=0
      palette rev=163 key=orchid label=Orchid colors=780ab4,d20adc,ff28b4,ffb4f0 custom=0 positions= hard=0 origin=0
      palette rev=164 key=blossom label=Blossom colors=eb3778,ff7daa,ffbed2,ffebe6 custom=0 positions= hard=0 origin=0
  - request: sync epoch=296232364 since=164
    reply: |-
      ok bytes=3909 protocol=1 oldest=1 epoch=296232364 rev=187 more=1
      palette rev=165 key=roses label=Roses colors=c30523,ff0f41,ff468c,ffa0be custom=0 positions= hard=0 origin=0
      palette rev=166 key=meter label=Meter colors=00dc32,5aeb00,ffc800,ff1400 custom=0 positions= hard=0 origin=0
      palette rev=167 key=phosphor label=Phosphor colors=00b923,14ff46,d2ffd7 custom=0 positions= hard=0 origin=0
      palette rev=168 key=traffic label=Traffic colors=ff0f05,ff8c0a,ffebc3 custom=0 positions= hard=0 origin=0
      palette rev=169 key=red_and_blue label=Red%20and%20blue colors=ff0505,0a23ff custom=0 positions= hard=0 origin=0
      palette rev=170 key=christmas label=Christmas colors=ff0a0a,05d223,ffb42d custom=0 positions= hard=0 origin=0
      palette rev=171 key=vintage_bulbs label=Vintage%20bulbs colors=f00a05,ff6905,0ab41e,0f32e6 custom=0 positions= hard=0 origin=0
      palette rev=172 key=candy_cane label=Candy%20cane colors=ff0a14,ffebdc custom=0 positions= hard=0 origin=0
      palette rev=173 key=halloween label=Halloween colors=690ad2,ff6400,64f00a custom=0 positions= hard=0 origin=0
      palette rev=174 key=hanukkah label=Hanukkah colors=0f37e6,8cbeff,ffd28c custom=0 positions= hard=0 origin=0
      palette rev=175 key=diwali label=Diwali colors=d70a82,ff4b14,ff9b0a,ffd250 custom=0 positions= hard=0 origin=0
      palette rev=176 key=lanterns label=Lanterns colors=e60505,ff230a,ffa51e custom=0 positions= hard=0 origin=0
      joined rev=177 id=garland name=Garland key=444844161 mode=end_to_end parts=wreath,cone backwards=0,1 spaces=0,4 space_after=0
      joined rev=178 id=twins name=Twins key=1240252215 mode=alike parts=star,tip backwards=0,0 spaces=0,0 space_after=0
      strip rev=180 id=desk name=Desk pin=16 max_pixels=120 fitted_pixels=120 ceiling_ma=4000 ddp_port=0 fault=0 chip=TZ2812 pixels=60 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=4000 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed= dither_bits=3 frame_us=1395 refill_ns=58400
      meter rev=181 strip=desk power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      strip rev=182 id=shelf name=Shelf pin=17 max_pixels=40 fitted_pixels=40 ceiling_ma=0 ddp_port=14050 fault=0 chip=TX1816 pixels=20 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=26 framing=trailer transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed= dither_bits=0 frame_us=775 refill_ns=45600
      meter rev=183 strip=shelf power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      strip rev=184 id=cove name=Caf%C3%A9%20"cove"%20%F0%9F%8C%88 pin=18 max_pixels=40 fitted_pixels=40 ceiling_ma=0 ddp_port=0 fault=0 chip=MYCHIP pixels=10 skip=1 color_order=GRBW reverse=1 dither=0 ddp=1 max_current_ma=0 gamma_percent=220 red_percent=100 green_percent=90 blue_percent=80 white_percent=70 white_kelvin=3000 gain=0 framing=unconfirmed transition_ms=1500 power_on=off ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed= dither_bits=0 frame_us=503 refill_ns=38400
      meter rev=185 strip=cove power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      strip rev=186 id=panel name=Panel pin=19 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=0 fault=0 chip=TZ2812 pixels=64 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed= dither_bits=3 frame_us=1482 refill_ns=29200
      meter rev=187 strip=panel power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
  - request: sync epoch=296232364 since=187
    reply: |-
      ok bytes=3678 protocol=1 oldest=1 epoch=296232364 rev=209 more=1
      strip rev=188 id=stairs name=Stairs pin=21 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=14051 fault=0 chip=TZ2812 pixels=30 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=rgb ddp_wakes=1 ddp_full=1 ddp_timeout_ms=5000 gaps=4-5 changed= dither_bits=3 frame_us=738 refill_ns=29200
      meter rev=189 strip=stairs power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      strip rev=190 id=tree name=Tree pin=22 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=0 fault=0 chip=TZ2812 pixels=44 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps=40-41,43-43 changed= dither_bits=3 frame_us=1044 refill_ns=29200
      meter rev=191 strip=tree power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      zone rev=192 id=desk_left strip=desk name=Desk%20left from=0 to=19 layout=plain order=1 yaml=1
      zone rev=193 id=desk_middle strip=desk name=Desk%20middle from=20 to=39 layout=reversed order=2 yaml=1
      zone rev=194 id=desk_right strip=desk name=Desk%20right from=40 to=59 layout=mirrored order=3 yaml=1
      zone rev=195 id=wreath strip=tree name=Wreath from=0 to=11 layout=plain order=1 yaml=1
      zone rev=196 id=cone strip=tree name=Cone from=12 to=31 layout=plain order=2 yaml=1
      zone rev=197 id=star strip=tree name=Star from=32 to=35 layout=plain order=3 yaml=1
      zone rev=198 id=tip strip=tree name=Tip from=36 to=39 layout=plain order=4 yaml=1
      shape rev=199 id=panel type=matrix width=8 height=8 start=bottom_left vertical=1 serpentine=0 tile_width=4 tile_height=4 tile_start=top_right tile_vertical=1 tile_serpentine=1 pixels=64 yaml=1 changed=0
      shape rev=200 id=stairs type=steps lengths=12,10,8 start=bottom_right serpentine=1 pixels=30 yaml=1 changed=0
      shape rev=201 id=wreath type=ring rotation=90 counterclockwise=1 pixels=0 yaml=1 changed=0
      shape rev=202 id=cone type=spiral turns=3 start=top_left pixels=0 yaml=1 changed=0
      shape rev=203 id=star type=map width=3 height=2 blob=9d0e4166c610-16 pixels=4 yaml=1 changed=0
      shape rev=204 id=tip type=ring rotation=0 counterclockwise=0 pixels=0 yaml=1 changed=0
      shape rev=205 id=garland type=matrix width=6 height=6 start=top_left vertical=0 serpentine=1 tile_width=6 tile_height=6 tile_start=top_left tile_vertical=0 tile_serpentine=0 pixels=36 yaml=1 changed=0
      light rev=207 id=desk on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=208 id=desk_left on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=209 id=desk_middle on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
  - request: sync epoch=296232364 since=209
    reply: |-
      ok bytes=3500 protocol=1 oldest=1 epoch=296232364 rev=220 more=0
      light rev=210 id=desk_right on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=211 id=shelf on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=212 id=cove on=0 brightness=255 color=000000ff kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=213 id=panel on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=214 id=stairs on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=215 id=tree on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=216 id=wreath on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=217 id=cone on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=218 id=star on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=219 id=tip on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      storage rev=220 state=ok saves=0 lineage=1486272647 started=296232363 edits=0 flash_bytes=458752 flash_room=163840 flash_used=1401 held_strips= held_zones=0 held_presets=0 held_palettes=0 held_playlists=0 pictures= unsaved_pictures= held_effects=0
- call: configure
  arguments:
    strip: desk
    settings: {pixels: 90, reverse: true}
  exchanges:
  - request: configure id=1d7440cd-0 epoch=296232364 since=220 pixels=90 reverse=1 strip=desk
    reply: |-
      ok bytes=548 protocol=1 oldest=1 epoch=296232364 rev=221 more=0
      strip rev=221 id=desk name=Desk pin=16 max_pixels=120 fitted_pixels=120 ceiling_ma=4000 ddp_port=0 fault=0 chip=TZ2812 pixels=90 skip=0 color_order=GRB reverse=1 dither=1 ddp=1 max_current_ma=4000 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=pixels,reverse dither_bits=2 frame_us=2052 refill_ns=58400
- call: reset_settings
  arguments:
    strip: desk
    settings: [reverse]
  exchanges:
  - request: configure id=1d7440cd-1 epoch=296232364 since=221 strip=desk reset=reverse
    reply: |-
      ok bytes=540 protocol=1 oldest=1 epoch=296232364 rev=222 more=0
      strip rev=222 id=desk name=Desk pin=16 max_pixels=120 fitted_pixels=120 ceiling_ma=4000 ddp_port=0 fault=0 chip=TZ2812 pixels=90 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=4000 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=pixels dither_bits=2 frame_us=2052 refill_ns=58400
- call: configure
  arguments:
    strip: cove
    settings: {chip: SLOWER, pixels: 30, skip: 2, color_order: RGBW, reverse: false, dither: true, max_current_ma: 900, gamma_percent: 240, red_percent: 95, green_percent: 85, blue_percent: 75, white_percent: 65, white_kelvin: 4000, transition_ms: 250, power_on: restore}
  exchanges:
  - request: configure id=1d7440cd-2 epoch=296232364 since=222 chip=SLOWER pixels=30 skip=2 color_order=RGBW reverse=0 dither=1 max_current_ma=900 gamma_percent=240 red_percent=95 green_percent=85 blue_percent=75 white_percent=65 white_kelvin=4000 transition_ms=250 power_on=restore strip=cove
    reply: |-
      ok bytes=715 protocol=1 oldest=1 epoch=296232364 rev=223 more=0
      strip rev=223 id=cove name=Caf%C3%A9%20"cove"%20%F0%9F%8C%88 pin=18 max_pixels=40 fitted_pixels=40 ceiling_ma=0 ddp_port=0 fault=0 chip=SLOWER pixels=30 skip=2 color_order=RGBW reverse=0 dither=1 ddp=1 max_current_ma=900 gamma_percent=240 red_percent=95 green_percent=85 blue_percent=75 white_percent=65 white_kelvin=4000 gain=0 framing=unconfirmed transition_ms=250 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=chip,pixels,skip,color_order,reverse,dither,max_current_ma,gamma_percent,red_percent,green_percent,blue_percent,white_percent,white_kelvin,transition_ms,power_on dither_bits=3 frame_us=1235 refill_ns=29200
- call: configure
  arguments:
    strip: shelf
    settings: {gain: 5, framing: header, ddp: false}
  exchanges:
  - request: configure id=1d7440cd-3 epoch=296232364 since=223 gain=5 framing=header ddp=0 strip=shelf
    reply: |-
      ok bytes=542 protocol=1 oldest=1 epoch=296232364 rev=224 more=0
      strip rev=224 id=shelf name=Shelf pin=17 max_pixels=40 fitted_pixels=40 ceiling_ma=0 ddp_port=14050 fault=0 chip=TX1816 pixels=20 skip=0 color_order=GRB reverse=0 dither=1 ddp=0 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=5 framing=header transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=ddp,gain,framing dither_bits=0 frame_us=775 refill_ns=45600
- call: remove_zone
  arguments: {zone: desk_left}
  exchanges:
  - request: remove_zone id=1d7440cd-4 epoch=296232364 since=224 zone=desk_left
    reply: |-
      ok bytes=3891 protocol=1 oldest=1 epoch=296232365 rev=17 more=1
      board rev=1 version=0.2.0 model=ESP32 max_current_ma=20000 commands=sync,set,paint,notify,configure,save_zone,remove_zone,reset_zones,save_preset,remove_preset,save_palette,remove_palette,check,import,dismiss,picture,sample,export,painting,whites,put,get,memory,put_preset,rename_preset,save_playlist,remove_playlist,clock,paint_canvas,set_shape,save_effect,remove_effect,draft,live patterns=solid,blink,pulse,sweep min_kelvin=2000 max_kelvin=6500 max_zones=32 max_presets=32 max_palettes=16 max_colors=16 max_name=64 max_request=8192 features=rules,dimming,white_paint,stream_settings,memory,blobs,colors,library,playlists,clock,joined,gaps,shapes,walk,text,programs max_look_colors=8 max_bodies=64 max_playlists=16 max_steps=64 max_effects=32
      chip rev=2 key=MYCHIP label=MYCHIP bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,6400 margin_ps=50000
      chip rev=3 key=SLOWER label=SLOWER bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=22,51,51,22,24000 margin_ps=75000
      chip rev=4 key=BZ1815 label=BZ1815 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,16000 margin_ps=100000
      chip rev=5 key=SK6812 label=SK6812%20(RGB) bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=650 gains_ua= resolution_hz=80000000 ticks=24,72,54,42,16000 margin_ps=75000
      chip rev=6 key=SK6812-012 label=SK6812-012 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=650 gains_ua= resolution_hz=80000000 ticks=24,72,64,32,6400 margin_ps=100000
      chip rev=7 key=SK6812-RGBW label=SK6812%20(RGBW) bits=8 color_order=GRBW voltage_mv=5000 channel_ua=10000 idle_ua=1000 gains_ua= resolution_hz=80000000 ticks=24,72,48,48,6400 margin_ps=150000
      chip rev=8 key=TX1812 label=TX1812 bits=8 color_order=GRB voltage_mv=5000 channel_ua=20000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,49,48,25,6400 margin_ps=32500
      chip rev=9 key=TX1816 label=TX1816 bits=16 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=800 gains_ua=710,1070,1460,1810,2180,2550,2940,3300,3630,3980,4360,4740,5110,5480,5870,6240,6470,6830,7220,7600,7960,8340,8730,9080,9400,9770,10150,10540,10900,11270,11670,12000 resolution_hz=80000000 ticks=19,38,38,19,6400 margin_ps=37500
      chip rev=10 key=TZ2812 label=TZ2812 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=22,51,51,22,6400 margin_ps=75000
      chip rev=11 key=WS2811 label=WS2811%20(12%20V) bits=8 color_order=RGB voltage_mv=12000 channel_ua=18500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=23,77,50,50,22400 margin_ps=37500
      chip rev=12 key=WS2811-5V label=WS2811%20(5%20V) bits=8 color_order=RGB voltage_mv=5000 channel_ua=18500 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=23,77,50,50,22400 margin_ps=37500
      chip rev=13 key=WS2811-V2 label=WS2811%20V2%20(12%20V) bits=8 color_order=RGB voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=14 key=WS2812B label=WS2812B bits=8 color_order=GRB voltage_mv=5000 channel_ua=15000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=25,57,64,47,22400 margin_ps=7500
      chip rev=15 key=WS2812B-CLASSIC label=WS2812B%20(classic) bits=8 color_order=GRB voltage_mv=5000 channel_ua=15000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=32,68,64,36,4000 margin_ps=150000
      chip rev=16 key=WS2812B-V5 label=WS2812B-V5 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=24,53,63,53,22400 margin_ps=80000
      chip rev=17 key=WS2813 label=WS2813 bits=8 color_order=GRB voltage_mv=5000 channel_ua=18000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=27,73,70,50,24000 margin_ps=37500
  - request: sync epoch=296232365 since=17
    reply: |-
      ok bytes=3946 protocol=1 oldest=1 epoch=296232365 rev=42 more=1
      chip rev=18 key=WS2813-2016 label=WS2813%20(2016) bits=8 color_order=GRB voltage_mv=5000 channel_ua=18000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=30,46,70,30,24000 margin_ps=75000
      chip rev=19 key=WS2813B-V5 label=WS2813B-V5 bits=8 color_order=GRB voltage_mv=5000 channel_ua=16000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=20 key=WS2814 label=WS2814,%20WS2814B%20(12%20V) bits=8 color_order=RGBW voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=21 key=WS2814-24V label=WS2814,%20WS2814B%20(24%20V) bits=8 color_order=RGBW voltage_mv=24000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=22 key=WS2814A label=WS2814A,%20WS2814C%20(12%20V) bits=8 color_order=WRGB voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=23 key=WS2814A-24V label=WS2814A,%20WS2814C%20(24%20V) bits=8 color_order=WRGB voltage_mv=24000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=24 key=WS2815 label=WS2815 bits=8 color_order=GRB voltage_mv=12000 channel_ua=15000 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=24,79,57,55,22400 margin_ps=80000
      chip rev=25 key=WS2815-2017 label=WS2815%20(2017) bits=8 color_order=GRB voltage_mv=12000 channel_ua=15000 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=24,53,87,24,22400 margin_ps=80000
      chip rev=26 key=WS2815B-V1 label=WS2815B-V1 bits=8 color_order=GRB voltage_mv=12000 channel_ua=12000 idle_ua=2000 gains_ua= resolution_hz=80000000 ticks=24,79,57,55,22400 margin_ps=80000
      chip rev=27 key=WS2816B label=WS2816B bits=16 color_order=GRB voltage_mv=5000 channel_ua=20000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=21,79,53,47,22400 margin_ps=57500
      chip rev=28 key=WS2816C label=WS2816C bits=16 color_order=GRB voltage_mv=5000 channel_ua=10500 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=21,79,53,47,22400 margin_ps=57500
      chip rev=29 key=ZH1809 label=ZH1809 bits=8 color_order=RGB voltage_mv=12000 channel_ua=9000 idle_ua=1600 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,6400 margin_ps=50000
      effect rev=30 key=candle label=Candle group=calm palette=candlelight uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=31 key=fire label=Fire group=calm palette=fire uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=32 key=embers label=Embers group=calm palette=embers uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=33 key=lava label=Lava group=calm palette=lava uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=34 key=flicker label=Flicker group=calm palette= uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=35 key=breathe label=Breathe group=calm palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=36 key=pulse label=Pulse group=calm palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=37 key=heartbeat label=Heartbeat group=calm palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=38 key=television label=Television group=calm palette=sky uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=39 key=sunrise label=Sunrise group=calm palette=dawn uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=40 key=sunset label=Sunset group=calm palette=dusk uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=41 key=aurora label=Aurora group=nature palette=aurora uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=42 key=clouds label=Clouds group=nature palette=sky uses=speed,intensity,palette flashes=0 listed=1 plane=0
  - request: sync epoch=296232365 since=42
    reply: |-
      ok bytes=3946 protocol=1 oldest=1 epoch=296232365 rev=72 more=1
      effect rev=43 key=starry_night label=Starry%20night group=nature palette=night uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=44 key=ocean label=Ocean group=nature palette=ocean uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=45 key=shore label=Shore group=nature palette=beach uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=46 key=pool label=Pool group=nature palette=lagoon uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=47 key=forest label=Forest group=nature palette=forest uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=48 key=fireflies label=Fireflies group=nature palette=fireflies uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=49 key=rain label=Rain group=nature palette=ice uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=50 key=snow label=Snow group=nature palette=ice uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=51 key=lightning label=Lightning group=nature palette=storm uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=52 key=horizon label=Horizon group=nature palette=dusk uses=speed,intensity,palette flashes=0 listed=1 plane=1
      effect rev=53 key=rainbow label=Rainbow group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=54 key=color_loop label=Colour%20loop group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=55 key=random label=Random group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=56 key=plasma label=Plasma group=colorful palette=synthwave uses=speed,intensity,palette flashes=1 listed=1 plane=1
      effect rev=57 key=color_waves label=Colour%20waves group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=58 key=satin label=Satin group=colorful palette=rainbow uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=59 key=tumble label=Tumble group=colorful palette=synthwave uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=60 key=weave label=Weave group=colorful palette=neon uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=61 key=mosaic label=Mosaic group=colorful palette=jewels uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=62 key=dissolve label=Dissolve group=colorful palette=candy uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=63 key=kaleidoscope label=Kaleidoscope group=colorful palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=64 key=watercolor label=Watercolour group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=65 key=spiral label=Spiral group=colorful palette=nebula uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=66 key=mandala label=Mandala group=colorful palette=jewels uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=1
      effect rev=67 key=metaballs label=Metaballs group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=68 key=ribbons label=Ribbons group=colorful palette=neon uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=69 key=color_wipe label=Colour%20wipe group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=70 key=sweep label=Sweep group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=71 key=fill label=Fill group=motion palette= uses=speed,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=72 key=comet label=Comet group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
  - request: sync epoch=296232365 since=72
    reply: |-
      ok bytes=3863 protocol=1 oldest=1 epoch=296232365 rev=100 more=1
      effect rev=73 key=comets label=Several%20comets group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=74 key=meteor label=Meteor group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=75 key=train label=Train group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=76 key=caterpillar label=Caterpillar group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=77 key=sine_waves label=Sine%20waves group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=78 key=chase label=Chase group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=79 key=theater_chase label=Theatre%20chase group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=80 key=bands label=Bands group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=81 key=scrolling_picture label=Scrolling%20picture group=motion palette=carnival uses=speed,palette flashes=1 listed=1 plane=0
      effect rev=82 key=scan label=Scan group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=83 key=scanner label=Scanner group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=84 key=double_scanner label=Double%20scanner group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=85 key=ripple label=Ripple group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=86 key=bouncing_balls label=Bouncing%20balls group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=87 key=popcorn label=Popcorn group=motion palette=candy uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=88 key=pendulums label=Pendulums group=motion palette=rainbow uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=89 key=cradle label=Newton's%20cradle group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=90 key=stack label=Stack group=motion palette=retro uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=91 key=traffic label=Traffic group=motion palette=traffic uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=92 key=curtain label=Curtain group=motion palette=lanterns uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=93 key=star_field label=Star%20field group=motion palette=night uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=94 key=tunnel label=Tunnel group=motion palette=synthwave uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=95 key=radar label=Radar group=motion palette=phosphor uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=1
      effect rev=96 key=falling_code label=Falling%20code group=motion palette=phosphor uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=97 key=twinkle label=Twinkle group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=98 key=random_twinkle label=Random%20twinkle group=sparkle palette=rainbow uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=99 key=two_color_twinkle label=Two-colour%20twinkle group=sparkle palette=candy_cane uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=100 key=three_color_twinkle label=Three-colour%20twinkle group=sparkle palette=christmas uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
  - request: sync epoch=296232365 since=100
    reply: |-
      ok bytes=3882 protocol=1 oldest=1 epoch=296232365 rev=130 more=1
      effect rev=101 key=glitter label=Glitter group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=102 key=sheen label=Sheen group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=103 key=fireworks label=Fireworks group=sparkle palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=104 key=strobe label=Strobe group=party palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=105 key=blink label=Blink group=party palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=106 key=siren label=Siren group=party palette=red_and_blue uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=107 key=disco label=Disco group=party palette=neon uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=108 key=equalizer label=Equalizer group=party palette=meter uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=109 key=christmas label=Christmas group=holiday palette=christmas uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=110 key=candy_cane label=Candy%20cane group=holiday palette=candy_cane uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=111 key=icicles label=Icicles group=holiday palette=ice uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=112 key=champagne label=Champagne group=holiday palette=gold uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=113 key=lanterns label=Lanterns group=holiday palette=lanterns uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=114 key=valentine label=Valentine group=holiday palette=roses uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=115 key=easter label=Easter group=holiday palette=pastel uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=116 key=halloween label=Halloween group=holiday palette=halloween uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=117 key=diwali label=Diwali group=holiday palette=diwali uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=118 key=hanukkah label=Hanukkah group=holiday palette=hanukkah uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=119 key=gradient label=Gradient group=still palette=dusk uses=intensity,palette flashes=0 listed=1 plane=0
      effect rev=120 key=stripes label=Stripes group=still palette=retro uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=121 key=spotlights label=Spotlights group=still palette= uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=122 key=fairy_lights label=Fairy%20lights group=still palette=warm_white uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=123 key=marble label=Marble group=still palette=mint uses=intensity,palette flashes=0 listed=1 plane=0
      effect rev=124 key=progress label=Progress group=still palette= uses= flashes=0 listed=0 plane=0
      effect rev=125 key=picture label=Picture group=still palette= uses= flashes=0 listed=0 plane=0
      palette rev=126 key=default label=Effect's%20own colors= custom=0 positions= hard=0 origin=0
      palette rev=127 key=color label=Light's%20colour colors= custom=0 positions= hard=0 origin=0
      palette rev=128 key=rainbow label=Rainbow colors=ff0000,f58a00,d2d200,78f500,00ff14,00e6b4,00aaf0,0032ff,8200fa,dc00be custom=0 positions= hard=0 origin=0
      palette rev=129 key=pastel label=Pastel colors=ff8ca0,ffbe78,f0eb82,87f5a5,82c8ff,c396ff custom=0 positions= hard=0 origin=0
      palette rev=130 key=carnival label=Carnival colors=ff1432,ffb400,0ae65a,0a96ff,c828f0 custom=0 positions= hard=0 origin=0
  - request: sync epoch=296232365 since=130
    reply: |-
      ok bytes=3894 protocol=1 oldest=1 epoch=296232365 rev=164 more=1
      palette rev=131 key=neon label=Neon colors=ff0a96,821eff,00dcf0,8cff0a custom=0 positions= hard=0 origin=0
      palette rev=132 key=jewels label=Jewels colors=dc0a3c,8c14d2,1437eb,00b978,eb9b0a custom=0 positions= hard=0 origin=0
      palette rev=133 key=candy label=Candy colors=ff3c8c,ffc8dc,50e1dc,ffe164,b964ff custom=0 positions= hard=0 origin=0
      palette rev=134 key=retro label=Retro colors=e6411e,f59628,f0d28c,28aa9b,1e5f96 custom=0 positions= hard=0 origin=0
      palette rev=135 key=synthwave label=Synthwave colors=2814dc,8c0fe6,ff1ea0,ff7846,ffc83c custom=0 positions= hard=0 origin=0
      palette rev=136 key=tropical label=Tropical colors=00c8b4,6ee63c,ffd214,ff7823,ff2d73 custom=0 positions= hard=0 origin=0
      palette rev=137 key=fire label=Fire colors=c80a00,ff3200,ff6e00,ffa50a,ffd764 custom=0 positions= hard=0 origin=0
      palette rev=138 key=candlelight label=Candlelight colors=ff5a05,ff8214,ffa537 custom=0 positions= hard=0 origin=0
      palette rev=139 key=embers label=Embers colors=b40500,eb2300,ff5500,ff9114 custom=0 positions= hard=0 origin=0
      palette rev=140 key=lava label=Lava colors=780546,d70a1e,ff4600,ff9600 custom=0 positions= hard=0 origin=0
      palette rev=141 key=gold label=Gold colors=d7730a,ffaa23,ffd278,fff0c8 custom=0 positions= hard=0 origin=0
      palette rev=142 key=warm_white label=Warm%20white colors=ffa550,ffc382,ffdcb4 custom=0 positions= hard=0 origin=0
      palette rev=143 key=dawn label=Dawn colors=d21e14,ff500f,ff9128,ffc878,ffebd2 custom=0 positions= hard=0 origin=0
      palette rev=144 key=dusk label=Dusk colors=281eb4,821ea0,e62850,ff6919,ffb450 custom=0 positions= hard=0 origin=0
      palette rev=145 key=desert label=Desert colors=a53723,dc6932,f0a55a,f5d7a0 custom=0 positions= hard=0 origin=0
      palette rev=146 key=autumn label=Autumn colors=a5140f,e14b05,f59105,dcbe1e,828c14 custom=0 positions= hard=0 origin=0
      palette rev=147 key=citrus label=Citrus colors=ff6400,ffaf00,f0eb1e,82e614 custom=0 positions= hard=0 origin=0
      palette rev=148 key=forest label=Forest colors=056432,149b23,69c819,d2e146,fff0a0 custom=0 positions= hard=0 origin=0
      palette rev=149 key=meadow label=Meadow colors=23b437,9bdc32,ffe646,fff5dc,c882f0 custom=0 positions= hard=0 origin=0
      palette rev=150 key=fireflies label=Fireflies colors=78e60a,c3f014,fad723 custom=0 positions= hard=0 origin=0
      palette rev=151 key=mint label=Mint colors=00a578,3ce1a5,beffe1 custom=0 positions= hard=0 origin=0
      palette rev=152 key=aurora label=Aurora colors=00be8c,0aff5a,28e6a5,5a6ef0,d237dc custom=0 positions= hard=0 origin=0
      palette rev=153 key=ocean label=Ocean colors=0519a0,0050d7,0096dc,14d2d2,c8faff custom=0 positions= hard=0 origin=0
      palette rev=154 key=lagoon label=Lagoon colors=0078af,00b9be,46e6d2,e1fff0 custom=0 positions= hard=0 origin=0
      palette rev=155 key=peacock label=Peacock colors=0f28d2,008ca0,0ac850,8ce63c custom=0 positions= hard=0 origin=0
      palette rev=156 key=beach label=Beach colors=0046c8,00a0d2,5ae6dc,f5ffff,ffb964 custom=0 positions= hard=0 origin=0
      palette rev=157 key=ice label=Ice colors=2355f0,5aa5ff,afdcff,f5faff custom=0 positions= hard=0 origin=0
      palette rev=158 key=sky label=Sky colors=0a78ff,28a0ff,dcdce6,fff0d7 custom=0 positions= hard=0 origin=0
      palette rev=159 key=storm label=Storm colors=28329b,5055be,9b96eb,ebebff custom=0 positions= hard=0 origin=0
      palette rev=160 key=night label=Night colors=0f19aa,4664f0,bed2ff,ffe6b9 custom=0 positions= hard=0 origin=0
      palette rev=161 key=nebula label=Nebula colors=140fb4,6414dc,d21eb4,ff6e8c,64d2ff custom=0 positions= hard=0 origin=0
      palette rev=162 key=lavender label=Lavender colors=5528d2,915af0,cda5ff,f5dcff custom=0 positions= hard=0 origin=0
      palette rev=163 key=orchid label=Orchid colors=780ab4,d20adc,ff28b4,ffb4f0 custom=0 positions= hard=0 origin=0
      palette rev=164 key=blossom label=Blossom colors=eb3778,ff7daa,ffbed2,ffebe6 custom=0 positions= hard=0 origin=0
  - request: sync epoch=296232365 since=164
    reply: |-
      ok bytes=3894 protocol=1 oldest=1 epoch=296232365 rev=195 more=1
      palette rev=165 key=roses label=Roses colors=c30523,ff0f41,ff468c,ffa0be custom=0 positions= hard=0 origin=0
      palette rev=166 key=meter label=Meter colors=00dc32,5aeb00,ffc800,ff1400 custom=0 positions= hard=0 origin=0
      palette rev=167 key=phosphor label=Phosphor colors=00b923,14ff46,d2ffd7 custom=0 positions= hard=0 origin=0
      palette rev=168 key=traffic label=Traffic colors=ff0f05,ff8c0a,ffebc3 custom=0 positions= hard=0 origin=0
      palette rev=169 key=red_and_blue label=Red%20and%20blue colors=ff0505,0a23ff custom=0 positions= hard=0 origin=0
      palette rev=170 key=christmas label=Christmas colors=ff0a0a,05d223,ffb42d custom=0 positions= hard=0 origin=0
      palette rev=171 key=vintage_bulbs label=Vintage%20bulbs colors=f00a05,ff6905,0ab41e,0f32e6 custom=0 positions= hard=0 origin=0
      palette rev=172 key=candy_cane label=Candy%20cane colors=ff0a14,ffebdc custom=0 positions= hard=0 origin=0
      palette rev=173 key=halloween label=Halloween colors=690ad2,ff6400,64f00a custom=0 positions= hard=0 origin=0
      palette rev=174 key=hanukkah label=Hanukkah colors=0f37e6,8cbeff,ffd28c custom=0 positions= hard=0 origin=0
      palette rev=175 key=diwali label=Diwali colors=d70a82,ff4b14,ff9b0a,ffd250 custom=0 positions= hard=0 origin=0
      palette rev=176 key=lanterns label=Lanterns colors=e60505,ff230a,ffa51e custom=0 positions= hard=0 origin=0
      joined rev=177 id=garland name=Garland key=444844161 mode=end_to_end parts=wreath,cone backwards=0,1 spaces=0,4 space_after=0
      joined rev=178 id=twins name=Twins key=1240252215 mode=alike parts=star,tip backwards=0,0 spaces=0,0 space_after=0
      meter rev=181 strip=desk power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      meter rev=183 strip=shelf power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      meter rev=185 strip=cove power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      strip rev=186 id=panel name=Panel pin=19 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=0 fault=0 chip=TZ2812 pixels=64 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed= dither_bits=3 frame_us=1482 refill_ns=29200
      meter rev=187 strip=panel power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      strip rev=188 id=stairs name=Stairs pin=21 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=14051 fault=0 chip=TZ2812 pixels=30 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=rgb ddp_wakes=1 ddp_full=1 ddp_timeout_ms=5000 gaps=4-5 changed= dither_bits=3 frame_us=738 refill_ns=29200
      meter rev=189 strip=stairs power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      strip rev=190 id=tree name=Tree pin=22 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=0 fault=0 chip=TZ2812 pixels=44 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps=40-41,43-43 changed= dither_bits=3 frame_us=1044 refill_ns=29200
      meter rev=191 strip=tree power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      zone rev=193 id=desk_middle strip=desk name=Desk%20middle from=20 to=39 layout=reversed order=1 yaml=1
      zone rev=194 id=desk_right strip=desk name=Desk%20right from=40 to=59 layout=mirrored order=2 yaml=1
      zone rev=195 id=wreath strip=tree name=Wreath from=0 to=11 layout=plain order=1 yaml=1
  - request: sync epoch=296232365 since=195
    reply: |-
      ok bytes=3740 protocol=1 oldest=1 epoch=296232365 rev=215 more=1
      zone rev=196 id=cone strip=tree name=Cone from=12 to=31 layout=plain order=2 yaml=1
      zone rev=197 id=star strip=tree name=Star from=32 to=35 layout=plain order=3 yaml=1
      zone rev=198 id=tip strip=tree name=Tip from=36 to=39 layout=plain order=4 yaml=1
      shape rev=199 id=panel type=matrix width=8 height=8 start=bottom_left vertical=1 serpentine=0 tile_width=4 tile_height=4 tile_start=top_right tile_vertical=1 tile_serpentine=1 pixels=64 yaml=1 changed=0
      shape rev=200 id=stairs type=steps lengths=12,10,8 start=bottom_right serpentine=1 pixels=30 yaml=1 changed=0
      shape rev=201 id=wreath type=ring rotation=90 counterclockwise=1 pixels=0 yaml=1 changed=0
      shape rev=202 id=cone type=spiral turns=3 start=top_left pixels=0 yaml=1 changed=0
      shape rev=203 id=star type=map width=3 height=2 blob=9d0e4166c610-16 pixels=4 yaml=1 changed=0
      shape rev=204 id=tip type=ring rotation=0 counterclockwise=0 pixels=0 yaml=1 changed=0
      shape rev=205 id=garland type=matrix width=6 height=6 start=top_left vertical=0 serpentine=1 tile_width=6 tile_height=6 tile_start=top_left tile_vertical=0 tile_serpentine=0 pixels=36 yaml=1 changed=0
      light rev=207 id=desk on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=209 id=desk_middle on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=210 id=desk_right on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=211 id=shelf on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=212 id=cove on=0 brightness=255 color=000000ff kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=213 id=panel on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=214 id=stairs on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=215 id=tree on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
  - request: sync epoch=296232365 since=215
    reply: |-
      ok bytes=3220 protocol=1 oldest=1 epoch=296232365 rev=225 more=0
      light rev=216 id=wreath on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=217 id=cone on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=218 id=star on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=219 id=tip on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      storage rev=220 state=ok saves=0 lineage=1486272647 started=296232363 edits=0 flash_bytes=458752 flash_room=163840 flash_used=1401 held_strips= held_zones=0 held_presets=0 held_palettes=0 held_playlists=0 pictures= unsaved_pictures= held_effects=0
      strip rev=222 id=desk name=Desk pin=16 max_pixels=120 fitted_pixels=120 ceiling_ma=4000 ddp_port=0 fault=0 chip=TZ2812 pixels=90 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=4000 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=pixels dither_bits=2 frame_us=2052 refill_ns=58400
      strip rev=223 id=cove name=Caf%C3%A9%20"cove"%20%F0%9F%8C%88 pin=18 max_pixels=40 fitted_pixels=40 ceiling_ma=0 ddp_port=0 fault=0 chip=SLOWER pixels=30 skip=2 color_order=RGBW reverse=0 dither=1 ddp=1 max_current_ma=900 gamma_percent=240 red_percent=95 green_percent=85 blue_percent=75 white_percent=65 white_kelvin=4000 gain=0 framing=unconfirmed transition_ms=250 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=chip,pixels,skip,color_order,reverse,dither,max_current_ma,gamma_percent,red_percent,green_percent,blue_percent,white_percent,white_kelvin,transition_ms,power_on dither_bits=3 frame_us=1235 refill_ns=29200
      strip rev=224 id=shelf name=Shelf pin=17 max_pixels=40 fitted_pixels=40 ceiling_ma=0 ddp_port=14050 fault=0 chip=TX1816 pixels=20 skip=0 color_order=GRB reverse=0 dither=1 ddp=0 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=5 framing=header transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=ddp,gain,framing dither_bits=0 frame_us=775 refill_ns=45600
- call: reset_zones
  arguments: {strip: desk}
  exchanges:
  - request: reset_zones id=1d7440cd-5 epoch=296232365 since=225 strip=desk
    reply: |-
      ok bytes=3891 protocol=1 oldest=1 epoch=296232367 rev=17 more=1
      board rev=1 version=0.2.0 model=ESP32 max_current_ma=20000 commands=sync,set,paint,notify,configure,save_zone,remove_zone,reset_zones,save_preset,remove_preset,save_palette,remove_palette,check,import,dismiss,picture,sample,export,painting,whites,put,get,memory,put_preset,rename_preset,save_playlist,remove_playlist,clock,paint_canvas,set_shape,save_effect,remove_effect,draft,live patterns=solid,blink,pulse,sweep min_kelvin=2000 max_kelvin=6500 max_zones=32 max_presets=32 max_palettes=16 max_colors=16 max_name=64 max_request=8192 features=rules,dimming,white_paint,stream_settings,memory,blobs,colors,library,playlists,clock,joined,gaps,shapes,walk,text,programs max_look_colors=8 max_bodies=64 max_playlists=16 max_steps=64 max_effects=32
      chip rev=2 key=MYCHIP label=MYCHIP bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,6400 margin_ps=50000
      chip rev=3 key=SLOWER label=SLOWER bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=22,51,51,22,24000 margin_ps=75000
      chip rev=4 key=BZ1815 label=BZ1815 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,16000 margin_ps=100000
      chip rev=5 key=SK6812 label=SK6812%20(RGB) bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=650 gains_ua= resolution_hz=80000000 ticks=24,72,54,42,16000 margin_ps=75000
      chip rev=6 key=SK6812-012 label=SK6812-012 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=650 gains_ua= resolution_hz=80000000 ticks=24,72,64,32,6400 margin_ps=100000
      chip rev=7 key=SK6812-RGBW label=SK6812%20(RGBW) bits=8 color_order=GRBW voltage_mv=5000 channel_ua=10000 idle_ua=1000 gains_ua= resolution_hz=80000000 ticks=24,72,48,48,6400 margin_ps=150000
      chip rev=8 key=TX1812 label=TX1812 bits=8 color_order=GRB voltage_mv=5000 channel_ua=20000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,49,48,25,6400 margin_ps=32500
      chip rev=9 key=TX1816 label=TX1816 bits=16 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=800 gains_ua=710,1070,1460,1810,2180,2550,2940,3300,3630,3980,4360,4740,5110,5480,5870,6240,6470,6830,7220,7600,7960,8340,8730,9080,9400,9770,10150,10540,10900,11270,11670,12000 resolution_hz=80000000 ticks=19,38,38,19,6400 margin_ps=37500
      chip rev=10 key=TZ2812 label=TZ2812 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=22,51,51,22,6400 margin_ps=75000
      chip rev=11 key=WS2811 label=WS2811%20(12%20V) bits=8 color_order=RGB voltage_mv=12000 channel_ua=18500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=23,77,50,50,22400 margin_ps=37500
      chip rev=12 key=WS2811-5V label=WS2811%20(5%20V) bits=8 color_order=RGB voltage_mv=5000 channel_ua=18500 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=23,77,50,50,22400 margin_ps=37500
      chip rev=13 key=WS2811-V2 label=WS2811%20V2%20(12%20V) bits=8 color_order=RGB voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=14 key=WS2812B label=WS2812B bits=8 color_order=GRB voltage_mv=5000 channel_ua=15000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=25,57,64,47,22400 margin_ps=7500
      chip rev=15 key=WS2812B-CLASSIC label=WS2812B%20(classic) bits=8 color_order=GRB voltage_mv=5000 channel_ua=15000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=32,68,64,36,4000 margin_ps=150000
      chip rev=16 key=WS2812B-V5 label=WS2812B-V5 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=24,53,63,53,22400 margin_ps=80000
      chip rev=17 key=WS2813 label=WS2813 bits=8 color_order=GRB voltage_mv=5000 channel_ua=18000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=27,73,70,50,24000 margin_ps=37500
  - request: sync epoch=296232367 since=17
    reply: |-
      ok bytes=3946 protocol=1 oldest=1 epoch=296232367 rev=42 more=1
      chip rev=18 key=WS2813-2016 label=WS2813%20(2016) bits=8 color_order=GRB voltage_mv=5000 channel_ua=18000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=30,46,70,30,24000 margin_ps=75000
      chip rev=19 key=WS2813B-V5 label=WS2813B-V5 bits=8 color_order=GRB voltage_mv=5000 channel_ua=16000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=20 key=WS2814 label=WS2814,%20WS2814B%20(12%20V) bits=8 color_order=RGBW voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=21 key=WS2814-24V label=WS2814,%20WS2814B%20(24%20V) bits=8 color_order=RGBW voltage_mv=24000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=22 key=WS2814A label=WS2814A,%20WS2814C%20(12%20V) bits=8 color_order=WRGB voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=23 key=WS2814A-24V label=WS2814A,%20WS2814C%20(24%20V) bits=8 color_order=WRGB voltage_mv=24000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=24 key=WS2815 label=WS2815 bits=8 color_order=GRB voltage_mv=12000 channel_ua=15000 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=24,79,57,55,22400 margin_ps=80000
      chip rev=25 key=WS2815-2017 label=WS2815%20(2017) bits=8 color_order=GRB voltage_mv=12000 channel_ua=15000 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=24,53,87,24,22400 margin_ps=80000
      chip rev=26 key=WS2815B-V1 label=WS2815B-V1 bits=8 color_order=GRB voltage_mv=12000 channel_ua=12000 idle_ua=2000 gains_ua= resolution_hz=80000000 ticks=24,79,57,55,22400 margin_ps=80000
      chip rev=27 key=WS2816B label=WS2816B bits=16 color_order=GRB voltage_mv=5000 channel_ua=20000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=21,79,53,47,22400 margin_ps=57500
      chip rev=28 key=WS2816C label=WS2816C bits=16 color_order=GRB voltage_mv=5000 channel_ua=10500 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=21,79,53,47,22400 margin_ps=57500
      chip rev=29 key=ZH1809 label=ZH1809 bits=8 color_order=RGB voltage_mv=12000 channel_ua=9000 idle_ua=1600 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,6400 margin_ps=50000
      effect rev=30 key=candle label=Candle group=calm palette=candlelight uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=31 key=fire label=Fire group=calm palette=fire uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=32 key=embers label=Embers group=calm palette=embers uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=33 key=lava label=Lava group=calm palette=lava uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=34 key=flicker label=Flicker group=calm palette= uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=35 key=breathe label=Breathe group=calm palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=36 key=pulse label=Pulse group=calm palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=37 key=heartbeat label=Heartbeat group=calm palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=38 key=television label=Television group=calm palette=sky uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=39 key=sunrise label=Sunrise group=calm palette=dawn uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=40 key=sunset label=Sunset group=calm palette=dusk uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=41 key=aurora label=Aurora group=nature palette=aurora uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=42 key=clouds label=Clouds group=nature palette=sky uses=speed,intensity,palette flashes=0 listed=1 plane=0
  - request: sync epoch=296232367 since=42
    reply: |-
      ok bytes=3946 protocol=1 oldest=1 epoch=296232367 rev=72 more=1
      effect rev=43 key=starry_night label=Starry%20night group=nature palette=night uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=44 key=ocean label=Ocean group=nature palette=ocean uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=45 key=shore label=Shore group=nature palette=beach uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=46 key=pool label=Pool group=nature palette=lagoon uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=47 key=forest label=Forest group=nature palette=forest uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=48 key=fireflies label=Fireflies group=nature palette=fireflies uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=49 key=rain label=Rain group=nature palette=ice uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=50 key=snow label=Snow group=nature palette=ice uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=51 key=lightning label=Lightning group=nature palette=storm uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=52 key=horizon label=Horizon group=nature palette=dusk uses=speed,intensity,palette flashes=0 listed=1 plane=1
      effect rev=53 key=rainbow label=Rainbow group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=54 key=color_loop label=Colour%20loop group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=55 key=random label=Random group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=56 key=plasma label=Plasma group=colorful palette=synthwave uses=speed,intensity,palette flashes=1 listed=1 plane=1
      effect rev=57 key=color_waves label=Colour%20waves group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=58 key=satin label=Satin group=colorful palette=rainbow uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=59 key=tumble label=Tumble group=colorful palette=synthwave uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=60 key=weave label=Weave group=colorful palette=neon uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=61 key=mosaic label=Mosaic group=colorful palette=jewels uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=62 key=dissolve label=Dissolve group=colorful palette=candy uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=63 key=kaleidoscope label=Kaleidoscope group=colorful palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=64 key=watercolor label=Watercolour group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=65 key=spiral label=Spiral group=colorful palette=nebula uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=66 key=mandala label=Mandala group=colorful palette=jewels uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=1
      effect rev=67 key=metaballs label=Metaballs group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=68 key=ribbons label=Ribbons group=colorful palette=neon uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=69 key=color_wipe label=Colour%20wipe group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=70 key=sweep label=Sweep group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=71 key=fill label=Fill group=motion palette= uses=speed,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=72 key=comet label=Comet group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
  - request: sync epoch=296232367 since=72
    reply: |-
      ok bytes=3863 protocol=1 oldest=1 epoch=296232367 rev=100 more=1
      effect rev=73 key=comets label=Several%20comets group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=74 key=meteor label=Meteor group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=75 key=train label=Train group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=76 key=caterpillar label=Caterpillar group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=77 key=sine_waves label=Sine%20waves group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=78 key=chase label=Chase group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=79 key=theater_chase label=Theatre%20chase group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=80 key=bands label=Bands group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=81 key=scrolling_picture label=Scrolling%20picture group=motion palette=carnival uses=speed,palette flashes=1 listed=1 plane=0
      effect rev=82 key=scan label=Scan group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=83 key=scanner label=Scanner group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=84 key=double_scanner label=Double%20scanner group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=85 key=ripple label=Ripple group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=86 key=bouncing_balls label=Bouncing%20balls group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=87 key=popcorn label=Popcorn group=motion palette=candy uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=88 key=pendulums label=Pendulums group=motion palette=rainbow uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=89 key=cradle label=Newton's%20cradle group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=90 key=stack label=Stack group=motion palette=retro uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=91 key=traffic label=Traffic group=motion palette=traffic uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=92 key=curtain label=Curtain group=motion palette=lanterns uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=93 key=star_field label=Star%20field group=motion palette=night uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=94 key=tunnel label=Tunnel group=motion palette=synthwave uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=95 key=radar label=Radar group=motion palette=phosphor uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=1
      effect rev=96 key=falling_code label=Falling%20code group=motion palette=phosphor uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=97 key=twinkle label=Twinkle group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=98 key=random_twinkle label=Random%20twinkle group=sparkle palette=rainbow uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=99 key=two_color_twinkle label=Two-colour%20twinkle group=sparkle palette=candy_cane uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=100 key=three_color_twinkle label=Three-colour%20twinkle group=sparkle palette=christmas uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
  - request: sync epoch=296232367 since=100
    reply: |-
      ok bytes=3882 protocol=1 oldest=1 epoch=296232367 rev=130 more=1
      effect rev=101 key=glitter label=Glitter group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=102 key=sheen label=Sheen group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=103 key=fireworks label=Fireworks group=sparkle palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=104 key=strobe label=Strobe group=party palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=105 key=blink label=Blink group=party palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=106 key=siren label=Siren group=party palette=red_and_blue uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=107 key=disco label=Disco group=party palette=neon uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=108 key=equalizer label=Equalizer group=party palette=meter uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=109 key=christmas label=Christmas group=holiday palette=christmas uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=110 key=candy_cane label=Candy%20cane group=holiday palette=candy_cane uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=111 key=icicles label=Icicles group=holiday palette=ice uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=112 key=champagne label=Champagne group=holiday palette=gold uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=113 key=lanterns label=Lanterns group=holiday palette=lanterns uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=114 key=valentine label=Valentine group=holiday palette=roses uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=115 key=easter label=Easter group=holiday palette=pastel uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=116 key=halloween label=Halloween group=holiday palette=halloween uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=117 key=diwali label=Diwali group=holiday palette=diwali uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=118 key=hanukkah label=Hanukkah group=holiday palette=hanukkah uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=119 key=gradient label=Gradient group=still palette=dusk uses=intensity,palette flashes=0 listed=1 plane=0
      effect rev=120 key=stripes label=Stripes group=still palette=retro uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=121 key=spotlights label=Spotlights group=still palette= uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=122 key=fairy_lights label=Fairy%20lights group=still palette=warm_white uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=123 key=marble label=Marble group=still palette=mint uses=intensity,palette flashes=0 listed=1 plane=0
      effect rev=124 key=progress label=Progress group=still palette= uses= flashes=0 listed=0 plane=0
      effect rev=125 key=picture label=Picture group=still palette= uses= flashes=0 listed=0 plane=0
      palette rev=126 key=default label=Effect's%20own colors= custom=0 positions= hard=0 origin=0
      palette rev=127 key=color label=Light's%20colour colors= custom=0 positions= hard=0 origin=0
      palette rev=128 key=rainbow label=Rainbow colors=ff0000,f58a00,d2d200,78f500,00ff14,00e6b4,00aaf0,0032ff,8200fa,dc00be custom=0 positions= hard=0 origin=0
      palette rev=129 key=pastel label=Pastel colors=ff8ca0,ffbe78,f0eb82,87f5a5,82c8ff,c396ff custom=0 positions= hard=0 origin=0
      palette rev=130 key=carnival label=Carnival colors=ff1432,ffb400,0ae65a,0a96ff,c828f0 custom=0 positions= hard=0 origin=0
  - request: sync epoch=296232367 since=130
    reply: |-
      ok bytes=3894 protocol=1 oldest=1 epoch=296232367 rev=164 more=1
      palette rev=131 key=neon label=Neon colors=ff0a96,821eff,00dcf0,8cff0a custom=0 positions= hard=0 origin=0
      palette rev=132 key=jewels label=Jewels colors=dc0a3c,8c14d2,1437eb,00b978,eb9b0a custom=0 positions= hard=0 origin=0
      palette rev=133 key=candy label=Candy colors=ff3c8c,ffc8dc,50e1dc,ffe164,b964ff custom=0 positions= hard=0 origin=0
      palette rev=134 key=retro label=Retro colors=e6411e,f59628,f0d28c,28aa9b,1e5f96 custom=0 positions= hard=0 origin=0
      palette rev=135 key=synthwave label=Synthwave colors=2814dc,8c0fe6,ff1ea0,ff7846,ffc83c custom=0 positions= hard=0 origin=0
      palette rev=136 key=tropical label=Tropical colors=00c8b4,6ee63c,ffd214,ff7823,ff2d73 custom=0 positions= hard=0 origin=0
      palette rev=137 key=fire label=Fire colors=c80a00,ff3200,ff6e00,ffa50a,ffd764 custom=0 positions= hard=0 origin=0
      palette rev=138 key=candlelight label=Candlelight colors=ff5a05,ff8214,ffa537 custom=0 positions= hard=0 origin=0
      palette rev=139 key=embers label=Embers colors=b40500,eb2300,ff5500,ff9114 custom=0 positions= hard=0 origin=0
      palette rev=140 key=lava label=Lava colors=780546,d70a1e,ff4600,ff9600 custom=0 positions= hard=0 origin=0
      palette rev=141 key=gold label=Gold colors=d7730a,ffaa23,ffd278,fff0c8 custom=0 positions= hard=0 origin=0
      palette rev=142 key=warm_white label=Warm%20white colors=ffa550,ffc382,ffdcb4 custom=0 positions= hard=0 origin=0
      palette rev=143 key=dawn label=Dawn colors=d21e14,ff500f,ff9128,ffc878,ffebd2 custom=0 positions= hard=0 origin=0
      palette rev=144 key=dusk label=Dusk colors=281eb4,821ea0,e62850,ff6919,ffb450 custom=0 positions= hard=0 origin=0
      palette rev=145 key=desert label=Desert colors=a53723,dc6932,f0a55a,f5d7a0 custom=0 positions= hard=0 origin=0
      palette rev=146 key=autumn label=Autumn colors=a5140f,e14b05,f59105,dcbe1e,828c14 custom=0 positions= hard=0 origin=0
      palette rev=147 key=citrus label=Citrus colors=ff6400,ffaf00,f0eb1e,82e614 custom=0 positions= hard=0 origin=0
      palette rev=148 key=forest label=Forest colors=056432,149b23,69c819,d2e146,fff0a0 custom=0 positions= hard=0 origin=0
      palette rev=149 key=meadow label=Meadow colors=23b437,9bdc32,ffe646,fff5dc,c882f0 custom=0 positions= hard=0 origin=0
      palette rev=150 key=fireflies label=Fireflies colors=78e60a,c3f014,fad723 custom=0 positions= hard=0 origin=0
      palette rev=151 key=mint label=Mint colors=00a578,3ce1a5,beffe1 custom=0 positions= hard=0 origin=0
      palette rev=152 key=aurora label=Aurora colors=00be8c,0aff5a,28e6a5,5a6ef0,d237dc custom=0 positions= hard=0 origin=0
      palette rev=153 key=ocean label=Ocean colors=0519a0,0050d7,0096dc,14d2d2,c8faff custom=0 positions= hard=0 origin=0
      palette rev=154 key=lagoon label=Lagoon colors=0078af,00b9be,46e6d2,e1fff0 custom=0 positions= hard=0 origin=0
      palette rev=155 key=peacock label=Peacock colors=0f28d2,008ca0,0ac850,8ce63c custom=0 positions= hard=0 origin=0
      palette rev=156 key=beach label=Beach colors=0046c8,00a0d2,5ae6dc,f5ffff,ffb964 custom=0 positions= hard=0 origin=0
      palette rev=157 key=ice label=Ice colors=2355f0,5aa5ff,afdcff,f5faff custom=0 positions= hard=0 origin=0
      palette rev=158 key=sky label=Sky colors=0a78ff,28a0ff,dcdce6,fff0d7 custom=0 positions= hard=0 origin=0
      palette rev=159 key=storm label=Storm colors=28329b,5055be,9b96eb,ebebff custom=0 positions= hard=0 origin=0
      palette rev=160 key=night label=Night colors=0f19aa,4664f0,bed2ff,ffe6b9 custom=0 positions= hard=0 origin=0
      palette rev=161 key=nebula label=Nebula colors=140fb4,6414dc,d21eb4,ff6e8c,64d2ff custom=0 positions= hard=0 origin=0
      palette rev=162 key=lavender label=Lavender colors=5528d2,915af0,cda5ff,f5dcff custom=0 positions= hard=0 origin=0
      palette rev=163 key=orchid label=Orchid colors=780ab4,d20adc,ff28b4,ffb4f0 custom=0 positions= hard=0 origin=0
      palette rev=164 key=blossom label=Blossom colors=eb3778,ff7daa,ffbed2,ffebe6 custom=0 positions= hard=0 origin=0
  - request: sync epoch=296232367 since=164
    reply: |-
      ok bytes=3940 protocol=1 oldest=1 epoch=296232367 rev=198 more=1
      palette rev=165 key=roses label=Roses colors=c30523,ff0f41,ff468c,ffa0be custom=0 positions= hard=0 origin=0
      palette rev=166 key=meter label=Meter colors=00dc32,5aeb00,ffc800,ff1400 custom=0 positions= hard=0 origin=0
      palette rev=167 key=phosphor label=Phosphor colors=00b923,14ff46,d2ffd7 custom=0 positions= hard=0 origin=0
      palette rev=168 key=traffic label=Traffic colors=ff0f05,ff8c0a,ffebc3 custom=0 positions= hard=0 origin=0
      palette rev=169 key=red_and_blue label=Red%20and%20blue colors=ff0505,0a23ff custom=0 positions= hard=0 origin=0
      palette rev=170 key=christmas label=Christmas colors=ff0a0a,05d223,ffb42d custom=0 positions= hard=0 origin=0
      palette rev=171 key=vintage_bulbs label=Vintage%20bulbs colors=f00a05,ff6905,0ab41e,0f32e6 custom=0 positions= hard=0 origin=0
      palette rev=172 key=candy_cane label=Candy%20cane colors=ff0a14,ffebdc custom=0 positions= hard=0 origin=0
      palette rev=173 key=halloween label=Halloween colors=690ad2,ff6400,64f00a custom=0 positions= hard=0 origin=0
      palette rev=174 key=hanukkah label=Hanukkah colors=0f37e6,8cbeff,ffd28c custom=0 positions= hard=0 origin=0
      palette rev=175 key=diwali label=Diwali colors=d70a82,ff4b14,ff9b0a,ffd250 custom=0 positions= hard=0 origin=0
      palette rev=176 key=lanterns label=Lanterns colors=e60505,ff230a,ffa51e custom=0 positions= hard=0 origin=0
      joined rev=177 id=garland name=Garland key=444844161 mode=end_to_end parts=wreath,cone backwards=0,1 spaces=0,4 space_after=0
      joined rev=178 id=twins name=Twins key=1240252215 mode=alike parts=star,tip backwards=0,0 spaces=0,0 space_after=0
      meter rev=181 strip=desk power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      meter rev=183 strip=shelf power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      meter rev=185 strip=cove power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      strip rev=186 id=panel name=Panel pin=19 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=0 fault=0 chip=TZ2812 pixels=64 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed= dither_bits=3 frame_us=1482 refill_ns=29200
      meter rev=187 strip=panel power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      strip rev=188 id=stairs name=Stairs pin=21 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=14051 fault=0 chip=TZ2812 pixels=30 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=rgb ddp_wakes=1 ddp_full=1 ddp_timeout_ms=5000 gaps=4-5 changed= dither_bits=3 frame_us=738 refill_ns=29200
      meter rev=189 strip=stairs power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      strip rev=190 id=tree name=Tree pin=22 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=0 fault=0 chip=TZ2812 pixels=44 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps=40-41,43-43 changed= dither_bits=3 frame_us=1044 refill_ns=29200
      meter rev=191 strip=tree power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      zone rev=195 id=wreath strip=tree name=Wreath from=0 to=11 layout=plain order=1 yaml=1
      zone rev=196 id=cone strip=tree name=Cone from=12 to=31 layout=plain order=2 yaml=1
      zone rev=197 id=star strip=tree name=Star from=32 to=35 layout=plain order=3 yaml=1
      zone rev=198 id=tip strip=tree name=Tip from=36 to=39 layout=plain order=4 yaml=1
  - request: sync epoch=296232367 since=198
    reply: |-
      ok bytes=3798 protocol=1 oldest=1 epoch=296232367 rev=218 more=1
      shape rev=199 id=panel type=matrix width=8 height=8 start=bottom_left vertical=1 serpentine=0 tile_width=4 tile_height=4 tile_start=top_right tile_vertical=1 tile_serpentine=1 pixels=64 yaml=1 changed=0
      shape rev=200 id=stairs type=steps lengths=12,10,8 start=bottom_right serpentine=1 pixels=30 yaml=1 changed=0
      shape rev=201 id=wreath type=ring rotation=90 counterclockwise=1 pixels=0 yaml=1 changed=0
      shape rev=202 id=cone type=spiral turns=3 start=top_left pixels=0 yaml=1 changed=0
      shape rev=203 id=star type=map width=3 height=2 blob=9d0e4166c610-16 pixels=4 yaml=1 changed=0
      shape rev=204 id=tip type=ring rotation=0 counterclockwise=0 pixels=0 yaml=1 changed=0
      shape rev=205 id=garland type=matrix width=6 height=6 start=top_left vertical=0 serpentine=1 tile_width=6 tile_height=6 tile_start=top_left tile_vertical=0 tile_serpentine=0 pixels=36 yaml=1 changed=0
      light rev=207 id=desk on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=211 id=shelf on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=212 id=cove on=0 brightness=255 color=000000ff kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=213 id=panel on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=214 id=stairs on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=215 id=tree on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=216 id=wreath on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=217 id=cone on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=218 id=star on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
  - request: sync epoch=296232367 since=218
    reply: |-
      ok bytes=3535 protocol=1 oldest=1 epoch=296232367 rev=233 more=0
      light rev=219 id=tip on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      storage rev=220 state=ok saves=0 lineage=1486272647 started=296232363 edits=0 flash_bytes=458752 flash_room=163840 flash_used=1401 held_strips= held_zones=0 held_presets=0 held_palettes=0 held_playlists=0 pictures= unsaved_pictures= held_effects=0
      strip rev=222 id=desk name=Desk pin=16 max_pixels=120 fitted_pixels=120 ceiling_ma=4000 ddp_port=0 fault=0 chip=TZ2812 pixels=90 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=4000 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=pixels dither_bits=2 frame_us=2052 refill_ns=58400
      strip rev=223 id=cove name=Caf%C3%A9%20"cove"%20%F0%9F%8C%88 pin=18 max_pixels=40 fitted_pixels=40 ceiling_ma=0 ddp_port=0 fault=0 chip=SLOWER pixels=30 skip=2 color_order=RGBW reverse=0 dither=1 ddp=1 max_current_ma=900 gamma_percent=240 red_percent=95 green_percent=85 blue_percent=75 white_percent=65 white_kelvin=4000 gain=0 framing=unconfirmed transition_ms=250 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=chip,pixels,skip,color_order,reverse,dither,max_current_ma,gamma_percent,red_percent,green_percent,blue_percent,white_percent,white_kelvin,transition_ms,power_on dither_bits=3 frame_us=1235 refill_ns=29200
      strip rev=224 id=shelf name=Shelf pin=17 max_pixels=40 fitted_pixels=40 ceiling_ma=0 ddp_port=14050 fault=0 chip=TX1816 pixels=20 skip=0 color_order=GRB reverse=0 dither=1 ddp=0 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=5 framing=header transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=ddp,gain,framing dither_bits=0 frame_us=775 refill_ns=45600
      zone rev=226 id=desk_left strip=desk name=Desk%20left from=0 to=19 layout=plain order=1 yaml=1
      zone rev=228 id=desk_middle strip=desk name=Desk%20middle from=20 to=39 layout=reversed order=2 yaml=1
      zone rev=230 id=desk_right strip=desk name=Desk%20right from=40 to=59 layout=mirrored order=3 yaml=1
      light rev=231 id=desk_left on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=232 id=desk_middle on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=233 id=desk_right on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
- call: remove_zone
  arguments: {zone: desk_middle}
  exchanges:
  - request: remove_zone id=1d7440cd-6 epoch=296232367 since=233 zone=desk_middle
    reply: |-
      ok bytes=3891 protocol=1 oldest=1 epoch=296232368 rev=17 more=1
      board rev=1 version=0.2.0 model=ESP32 max_current_ma=20000 commands=sync,set,paint,notify,configure,save_zone,remove_zone,reset_zones,save_preset,remove_preset,save_palette,remove_palette,check,import,dismiss,picture,sample,export,painting,whites,put,get,memory,put_preset,rename_preset,save_playlist,remove_playlist,clock,paint_canvas,set_shape,save_effect,remove_effect,draft,live patterns=solid,blink,pulse,sweep min_kelvin=2000 max_kelvin=6500 max_zones=32 max_presets=32 max_palettes=16 max_colors=16 max_name=64 max_request=8192 features=rules,dimming,white_paint,stream_settings,memory,blobs,colors,library,playlists,clock,joined,gaps,shapes,walk,text,programs max_look_colors=8 max_bodies=64 max_playlists=16 max_steps=64 max_effects=32
      chip rev=2 key=MYCHIP label=MYCHIP bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,6400 margin_ps=50000
      chip rev=3 key=SLOWER label=SLOWER bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=22,51,51,22,24000 margin_ps=75000
      chip rev=4 key=BZ1815 label=BZ1815 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,16000 margin_ps=100000
      chip rev=5 key=SK6812 label=SK6812%20(RGB) bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=650 gains_ua= resolution_hz=80000000 ticks=24,72,54,42,16000 margin_ps=75000
      chip rev=6 key=SK6812-012 label=SK6812-012 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=650 gains_ua= resolution_hz=80000000 ticks=24,72,64,32,6400 margin_ps=100000
      chip rev=7 key=SK6812-RGBW label=SK6812%20(RGBW) bits=8 color_order=GRBW voltage_mv=5000 channel_ua=10000 idle_ua=1000 gains_ua= resolution_hz=80000000 ticks=24,72,48,48,6400 margin_ps=150000
      chip rev=8 key=TX1812 label=TX1812 bits=8 color_order=GRB voltage_mv=5000 channel_ua=20000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,49,48,25,6400 margin_ps=32500
      chip rev=9 key=TX1816 label=TX1816 bits=16 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=800 gains_ua=710,1070,1460,1810,2180,2550,2940,3300,3630,3980,4360,4740,5110,5480,5870,6240,6470,6830,7220,7600,7960,8340,8730,9080,9400,9770,10150,10540,10900,11270,11670,12000 resolution_hz=80000000 ticks=19,38,38,19,6400 margin_ps=37500
      chip rev=10 key=TZ2812 label=TZ2812 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=22,51,51,22,6400 margin_ps=75000
      chip rev=11 key=WS2811 label=WS2811%20(12%20V) bits=8 color_order=RGB voltage_mv=12000 channel_ua=18500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=23,77,50,50,22400 margin_ps=37500
      chip rev=12 key=WS2811-5V label=WS2811%20(5%20V) bits=8 color_order=RGB voltage_mv=5000 channel_ua=18500 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=23,77,50,50,22400 margin_ps=37500
      chip rev=13 key=WS2811-V2 label=WS2811%20V2%20(12%20V) bits=8 color_order=RGB voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=14 key=WS2812B label=WS2812B bits=8 color_order=GRB voltage_mv=5000 channel_ua=15000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=25,57,64,47,22400 margin_ps=7500
      chip rev=15 key=WS2812B-CLASSIC label=WS2812B%20(classic) bits=8 color_order=GRB voltage_mv=5000 channel_ua=15000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=32,68,64,36,4000 margin_ps=150000
      chip rev=16 key=WS2812B-V5 label=WS2812B-V5 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=24,53,63,53,22400 margin_ps=80000
      chip rev=17 key=WS2813 label=WS2813 bits=8 color_order=GRB voltage_mv=5000 channel_ua=18000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=27,73,70,50,24000 margin_ps=37500
  - request: sync epoch=296232368 since=17
    reply: |-
      ok bytes=3946 protocol=1 oldest=1 epoch=296232368 rev=42 more=1
      chip rev=18 key=WS2813-2016 label=WS2813%20(2016) bits=8 color_order=GRB voltage_mv=5000 channel_ua=18000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=30,46,70,30,24000 margin_ps=75000
      chip rev=19 key=WS2813B-V5 label=WS2813B-V5 bits=8 color_order=GRB voltage_mv=5000 channel_ua=16000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=20 key=WS2814 label=WS2814,%20WS2814B%20(12%20V) bits=8 color_order=RGBW voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=21 key=WS2814-24V label=WS2814,%20WS2814B%20(24%20V) bits=8 color_order=RGBW voltage_mv=24000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=22 key=WS2814A label=WS2814A,%20WS2814C%20(12%20V) bits=8 color_order=WRGB voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=23 key=WS2814A-24V label=WS2814A,%20WS2814C%20(24%20V) bits=8 color_order=WRGB voltage_mv=24000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=24 key=WS2815 label=WS2815 bits=8 color_order=GRB voltage_mv=12000 channel_ua=15000 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=24,79,57,55,22400 margin_ps=80000
      chip rev=25 key=WS2815-2017 label=WS2815%20(2017) bits=8 color_order=GRB voltage_mv=12000 channel_ua=15000 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=24,53,87,24,22400 margin_ps=80000
      chip rev=26 key=WS2815B-V1 label=WS2815B-V1 bits=8 color_order=GRB voltage_mv=12000 channel_ua=12000 idle_ua=2000 gains_ua= resolution_hz=80000000 ticks=24,79,57,55,22400 margin_ps=80000
      chip rev=27 key=WS2816B label=WS2816B bits=16 color_order=GRB voltage_mv=5000 channel_ua=20000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=21,79,53,47,22400 margin_ps=57500
      chip rev=28 key=WS2816C label=WS2816C bits=16 color_order=GRB voltage_mv=5000 channel_ua=10500 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=21,79,53,47,22400 margin_ps=57500
      chip rev=29 key=ZH1809 label=ZH1809 bits=8 color_order=RGB voltage_mv=12000 channel_ua=9000 idle_ua=1600 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,6400 margin_ps=50000
      effect rev=30 key=candle label=Candle group=calm palette=candlelight uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=31 key=fire label=Fire group=calm palette=fire uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=32 key=embers label=Embers group=calm palette=embers uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=33 key=lava label=Lava group=calm palette=lava uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=34 key=flicker label=Flicker group=calm palette= uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=35 key=breathe label=Breathe group=calm palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=36 key=pulse label=Pulse group=calm palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=37 key=heartbeat label=Heartbeat group=calm palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=38 key=television label=Television group=calm palette=sky uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=39 key=sunrise label=Sunrise group=calm palette=dawn uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=40 key=sunset label=Sunset group=calm palette=dusk uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=41 key=aurora label=Aurora group=nature palette=aurora uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=42 key=clouds label=Clouds group=nature palette=sky uses=speed,intensity,palette flashes=0 listed=1 plane=0
  - request: sync epoch=296232368 since=42
    reply: |-
      ok bytes=3946 protocol=1 oldest=1 epoch=296232368 rev=72 more=1
      effect rev=43 key=starry_night label=Starry%20night group=nature palette=night uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=44 key=ocean label=Ocean group=nature palette=ocean uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=45 key=shore label=Shore group=nature palette=beach uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=46 key=pool label=Pool group=nature palette=lagoon uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=47 key=forest label=Forest group=nature palette=forest uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=48 key=fireflies label=Fireflies group=nature palette=fireflies uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=49 key=rain label=Rain group=nature palette=ice uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=50 key=snow label=Snow group=nature palette=ice uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=51 key=lightning label=Lightning group=nature palette=storm uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=52 key=horizon label=Horizon group=nature palette=dusk uses=speed,intensity,palette flashes=0 listed=1 plane=1
      effect rev=53 key=rainbow label=Rainbow group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=54 key=color_loop label=Colour%20loop group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=55 key=random label=Random group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=56 key=plasma label=Plasma group=colorful palette=synthwave uses=speed,intensity,palette flashes=1 listed=1 plane=1
      effect rev=57 key=color_waves label=Colour%20waves group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=58 key=satin label=Satin group=colorful palette=rainbow uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=59 key=tumble label=Tumble group=colorful palette=synthwave uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=60 key=weave label=Weave group=colorful palette=neon uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=61 key=mosaic label=Mosaic group=colorful palette=jewels uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=62 key=dissolve label=Dissolve group=colorful palette=candy uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=63 key=kaleidoscope label=Kaleidoscope group=colorful palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=64 key=watercolor label=Watercolour group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=65 key=spiral label=Spiral group=colorful palette=nebula uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=66 key=mandala label=Mandala group=colorful palette=jewels uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=1
      effect rev=67 key=metaballs label=Metaballs group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=68 key=ribbons label=Ribbons group=colorful palette=neon uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=69 key=color_wipe label=Colour%20wipe group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=70 key=sweep label=Sweep group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=71 key=fill label=Fill group=motion palette= uses=speed,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=72 key=comet label=Comet group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
  - request: sync epoch=296232368 since=72
    reply: |-
      ok bytes=3863 protocol=1 oldest=1 epoch=296232368 rev=100 more=1
      effect rev=73 key=comets label=Several%20comets group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=74 key=meteor label=Meteor group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=75 key=train label=Train group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=76 key=caterpillar label=Caterpillar group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=77 key=sine_waves label=Sine%20waves group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=78 key=chase label=Chase group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=79 key=theater_chase label=Theatre%20chase group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=80 key=bands label=Bands group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=81 key=scrolling_picture label=Scrolling%20picture group=motion palette=carnival uses=speed,palette flashes=1 listed=1 plane=0
      effect rev=82 key=scan label=Scan group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=83 key=scanner label=Scanner group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=84 key=double_scanner label=Double%20scanner group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=85 key=ripple label=Ripple group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=86 key=bouncing_balls label=Bouncing%20balls group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=87 key=popcorn label=Popcorn group=motion palette=candy uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=88 key=pendulums label=Pendulums group=motion palette=rainbow uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=89 key=cradle label=Newton's%20cradle group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=90 key=stack label=Stack group=motion palette=retro uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=91 key=traffic label=Traffic group=motion palette=traffic uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=92 key=curtain label=Curtain group=motion palette=lanterns uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=93 key=star_field label=Star%20field group=motion palette=night uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=94 key=tunnel label=Tunnel group=motion palette=synthwave uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=95 key=radar label=Radar group=motion palette=phosphor uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=1
      effect rev=96 key=falling_code label=Falling%20code group=motion palette=phosphor uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=97 key=twinkle label=Twinkle group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=98 key=random_twinkle label=Random%20twinkle group=sparkle palette=rainbow uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=99 key=two_color_twinkle label=Two-colour%20twinkle group=sparkle palette=candy_cane uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=100 key=three_color_twinkle label=Three-colour%20twinkle group=sparkle palette=christmas uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
  - request: sync epoch=296232368 since=100
    reply: |-
      ok bytes=3882 protocol=1 oldest=1 epoch=296232368 rev=130 more=1
      effect rev=101 key=glitter label=Glitter group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=102 key=sheen label=Sheen group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=103 key=fireworks label=Fireworks group=sparkle palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=104 key=strobe label=Strobe group=party palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=105 key=blink label=Blink group=party palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=106 key=siren label=Siren group=party palette=red_and_blue uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=107 key=disco label=Disco group=party palette=neon uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=108 key=equalizer label=Equalizer group=party palette=meter uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=109 key=christmas label=Christmas group=holiday palette=christmas uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=110 key=candy_cane label=Candy%20cane group=holiday palette=candy_cane uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=111 key=icicles label=Icicles group=holiday palette=ice uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=112 key=champagne label=Champagne group=holiday palette=gold uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=113 key=lanterns label=Lanterns group=holiday palette=lanterns uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=114 key=valentine label=Valentine group=holiday palette=roses uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=115 key=easter label=Easter group=holiday palette=pastel uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=116 key=halloween label=Halloween group=holiday palette=halloween uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=117 key=diwali label=Diwali group=holiday palette=diwali uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=118 key=hanukkah label=Hanukkah group=holiday palette=hanukkah uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=119 key=gradient label=Gradient group=still palette=dusk uses=intensity,palette flashes=0 listed=1 plane=0
      effect rev=120 key=stripes label=Stripes group=still palette=retro uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=121 key=spotlights label=Spotlights group=still palette= uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=122 key=fairy_lights label=Fairy%20lights group=still palette=warm_white uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=123 key=marble label=Marble group=still palette=mint uses=intensity,palette flashes=0 listed=1 plane=0
      effect rev=124 key=progress label=Progress group=still palette= uses= flashes=0 listed=0 plane=0
      effect rev=125 key=picture label=Picture group=still palette= uses= flashes=0 listed=0 plane=0
      palette rev=126 key=default label=Effect's%20own colors= custom=0 positions= hard=0 origin=0
      palette rev=127 key=color label=Light's%20colour colors= custom=0 positions= hard=0 origin=0
      palette rev=128 key=rainbow label=Rainbow colors=ff0000,f58a00,d2d200,78f500,00ff14,00e6b4,00aaf0,0032ff,8200fa,dc00be custom=0 positions= hard=0 origin=0
      palette rev=129 key=pastel label=Pastel colors=ff8ca0,ffbe78,f0eb82,87f5a5,82c8ff,c396ff custom=0 positions= hard=0 origin=0
      palette rev=130 key=carnival label=Carnival colors=ff1432,ffb400,0ae65a,0a96ff,c828f0 custom=0 positions= hard=0 origin=0
  - request: sync epoch=296232368 since=130
    reply: |-
      ok bytes=3894 protocol=1 oldest=1 epoch=296232368 rev=164 more=1
      palette rev=131 key=neon label=Neon colors=ff0a96,821eff,00dcf0,8cff0a custom=0 positions= hard=0 origin=0
      palette rev=132 key=jewels label=Jewels colors=dc0a3c,8c14d2,1437eb,00b978,eb9b0a custom=0 positions= hard=0 origin=0
      palette rev=133 key=candy label=Candy colors=ff3c8c,ffc8dc,50e1dc,ffe164,b964ff custom=0 positions= hard=0 origin=0
      palette rev=134 key=retro label=Retro colors=e6411e,f59628,f0d28c,28aa9b,1e5f96 custom=0 positions= hard=0 origin=0
      palette rev=135 key=synthwave label=Synthwave colors=2814dc,8c0fe6,ff1ea0,ff7846,ffc83c custom=0 positions= hard=0 origin=0
      palette rev=136 key=tropical label=Tropical colors=00c8b4,6ee63c,ffd214,ff7823,ff2d73 custom=0 positions= hard=0 origin=0
      palette rev=137 key=fire label=Fire colors=c80a00,ff3200,ff6e00,ffa50a,ffd764 custom=0 positions= hard=0 origin=0
      palette rev=138 key=candlelight label=Candlelight colors=ff5a05,ff8214,ffa537 custom=0 positions= hard=0 origin=0
      palette rev=139 key=embers label=Embers colors=b40500,eb2300,ff5500,ff9114 custom=0 positions= hard=0 origin=0
      palette rev=140 key=lava label=Lava colors=780546,d70a1e,ff4600,ff9600 custom=0 positions= hard=0 origin=0
      palette rev=141 key=gold label=Gold colors=d7730a,ffaa23,ffd278,fff0c8 custom=0 positions= hard=0 origin=0
      palette rev=142 key=warm_white label=Warm%20white colors=ffa550,ffc382,ffdcb4 custom=0 positions= hard=0 origin=0
      palette rev=143 key=dawn label=Dawn colors=d21e14,ff500f,ff9128,ffc878,ffebd2 custom=0 positions= hard=0 origin=0
      palette rev=144 key=dusk label=Dusk colors=281eb4,821ea0,e62850,ff6919,ffb450 custom=0 positions= hard=0 origin=0
      palette rev=145 key=desert label=Desert colors=a53723,dc6932,f0a55a,f5d7a0 custom=0 positions= hard=0 origin=0
      palette rev=146 key=autumn label=Autumn colors=a5140f,e14b05,f59105,dcbe1e,828c14 custom=0 positions= hard=0 origin=0
      palette rev=147 key=citrus label=Citrus colors=ff6400,ffaf00,f0eb1e,82e614 custom=0 positions= hard=0 origin=0
      palette rev=148 key=forest label=Forest colors=056432,149b23,69c819,d2e146,fff0a0 custom=0 positions= hard=0 origin=0
      palette rev=149 key=meadow label=Meadow colors=23b437,9bdc32,ffe646,fff5dc,c882f0 custom=0 positions= hard=0 origin=0
      palette rev=150 key=fireflies label=Fireflies colors=78e60a,c3f014,fad723 custom=0 positions= hard=0 origin=0
      palette rev=151 key=mint label=Mint colors=00a578,3ce1a5,beffe1 custom=0 positions= hard=0 origin=0
      palette rev=152 key=aurora label=Aurora colors=00be8c,0aff5a,28e6a5,5a6ef0,d237dc custom=0 positions= hard=0 origin=0
      palette rev=153 key=ocean label=Ocean colors=0519a0,0050d7,0096dc,14d2d2,c8faff custom=0 positions= hard=0 origin=0
      palette rev=154 key=lagoon label=Lagoon colors=0078af,00b9be,46e6d2,e1fff0 custom=0 positions= hard=0 origin=0
      palette rev=155 key=peacock label=Peacock colors=0f28d2,008ca0,0ac850,8ce63c custom=0 positions= hard=0 origin=0
      palette rev=156 key=beach label=Beach colors=0046c8,00a0d2,5ae6dc,f5ffff,ffb964 custom=0 positions= hard=0 origin=0
      palette rev=157 key=ice label=Ice colors=2355f0,5aa5ff,afdcff,f5faff custom=0 positions= hard=0 origin=0
      palette rev=158 key=sky label=Sky colors=0a78ff,28a0ff,dcdce6,fff0d7 custom=0 positions= hard=0 origin=0
      palette rev=159 key=storm label=Storm colors=28329b,5055be,9b96eb,ebebff custom=0 positions= hard=0 origin=0
      palette rev=160 key=night label=Night colors=0f19aa,4664f0,bed2ff,ffe6b9 custom=0 positions= hard=0 origin=0
      palette rev=161 key=nebula label=Nebula colors=140fb4,6414dc,d21eb4,ff6e8c,64d2ff custom=0 positions= hard=0 origin=0
      palette rev=162 key=lavender label=Lavender colors=5528d2,915af0,cda5ff,f5dcff custom=0 positions= hard=0 origin=0
      palette rev=163 key=orchid label=Orchid colors=780ab4,d20adc,ff28b4,ffb4f0 custom=0 positions= hard=0 origin=0
      palette rev=164 key=blossom label=Blossom colors=eb3778,ff7daa,ffbed2,ffebe6 custom=0 positions= hard=0 origin=0
  - request: sync epoch=296232368 since=164
    reply: |-
      ok bytes=3940 protocol=1 oldest=1 epoch=296232368 rev=198 more=1
      palette rev=165 key=roses label=Roses colors=c30523,ff0f41,ff468c,ffa0be custom=0 positions= hard=0 origin=0
      palette rev=166 key=meter label=Meter colors=00dc32,5aeb00,ffc800,ff1400 custom=0 positions= hard=0 origin=0
      palette rev=167 key=phosphor label=Phosphor colors=00b923,14ff46,d2ffd7 custom=0 positions= hard=0 origin=0
      palette rev=168 key=traffic label=Traffic colors=ff0f05,ff8c0a,ffebc3 custom=0 positions= hard=0 origin=0
      palette rev=169 key=red_and_blue label=Red%20and%20blue colors=ff0505,0a23ff custom=0 positions= hard=0 origin=0
      palette rev=170 key=christmas label=Christmas colors=ff0a0a,05d223,ffb42d custom=0 positions= hard=0 origin=0
      palette rev=171 key=vintage_bulbs label=Vintage%20bulbs colors=f00a05,ff6905,0ab41e,0f32e6 custom=0 positions= hard=0 origin=0
      palette rev=172 key=candy_cane label=Candy%20cane colors=ff0a14,ffebdc custom=0 positions= hard=0 origin=0
      palette rev=173 key=halloween label=Halloween colors=690ad2,ff6400,64f00a custom=0 positions= hard=0 origin=0
      palette rev=174 key=hanukkah label=Hanukkah colors=0f37e6,8cbeff,ffd28c custom=0 positions= hard=0 origin=0
      palette rev=175 key=diwali label=Diwali colors=d70a82,ff4b14,ff9b0a,ffd250 custom=0 positions= hard=0 origin=0
      palette rev=176 key=lanterns label=Lanterns colors=e60505,ff230a,ffa51e custom=0 positions= hard=0 origin=0
      joined rev=177 id=garland name=Garland key=444844161 mode=end_to_end parts=wreath,cone backwards=0,1 spaces=0,4 space_after=0
      joined rev=178 id=twins name=Twins key=1240252215 mode=alike parts=star,tip backwards=0,0 spaces=0,0 space_after=0
      meter rev=181 strip=desk power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      meter rev=183 strip=shelf power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      meter rev=185 strip=cove power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      strip rev=186 id=panel name=Panel pin=19 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=0 fault=0 chip=TZ2812 pixels=64 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed= dither_bits=3 frame_us=1482 refill_ns=29200
      meter rev=187 strip=panel power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      strip rev=188 id=stairs name=Stairs pin=21 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=14051 fault=0 chip=TZ2812 pixels=30 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=rgb ddp_wakes=1 ddp_full=1 ddp_timeout_ms=5000 gaps=4-5 changed= dither_bits=3 frame_us=738 refill_ns=29200
      meter rev=189 strip=stairs power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      strip rev=190 id=tree name=Tree pin=22 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=0 fault=0 chip=TZ2812 pixels=44 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps=40-41,43-43 changed= dither_bits=3 frame_us=1044 refill_ns=29200
      meter rev=191 strip=tree power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      zone rev=195 id=wreath strip=tree name=Wreath from=0 to=11 layout=plain order=1 yaml=1
      zone rev=196 id=cone strip=tree name=Cone from=12 to=31 layout=plain order=2 yaml=1
      zone rev=197 id=star strip=tree name=Star from=32 to=35 layout=plain order=3 yaml=1
      zone rev=198 id=tip strip=tree name=Tip from=36 to=39 layout=plain order=4 yaml=1
  - request: sync epoch=296232368 since=198
    reply: |-
      ok bytes=3798 protocol=1 oldest=1 epoch=296232368 rev=218 more=1
      shape rev=199 id=panel type=matrix width=8 height=8 start=bottom_left vertical=1 serpentine=0 tile_width=4 tile_height=4 tile_start=top_right tile_vertical=1 tile_serpentine=1 pixels=64 yaml=1 changed=0
      shape rev=200 id=stairs type=steps lengths=12,10,8 start=bottom_right serpentine=1 pixels=30 yaml=1 changed=0
      shape rev=201 id=wreath type=ring rotation=90 counterclockwise=1 pixels=0 yaml=1 changed=0
      shape rev=202 id=cone type=spiral turns=3 start=top_left pixels=0 yaml=1 changed=0
      shape rev=203 id=star type=map width=3 height=2 blob=9d0e4166c610-16 pixels=4 yaml=1 changed=0
      shape rev=204 id=tip type=ring rotation=0 counterclockwise=0 pixels=0 yaml=1 changed=0
      shape rev=205 id=garland type=matrix width=6 height=6 start=top_left vertical=0 serpentine=1 tile_width=6 tile_height=6 tile_start=top_left tile_vertical=0 tile_serpentine=0 pixels=36 yaml=1 changed=0
      light rev=207 id=desk on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=211 id=shelf on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=212 id=cove on=0 brightness=255 color=000000ff kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=213 id=panel on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=214 id=stairs on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=215 id=tree on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=216 id=wreath on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=217 id=cone on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=218 id=star on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
  - request: sync epoch=296232368 since=218
    reply: |-
      ok bytes=3106 protocol=1 oldest=1 epoch=296232368 rev=234 more=0
      light rev=219 id=tip on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      storage rev=220 state=ok saves=0 lineage=1486272647 started=296232363 edits=0 flash_bytes=458752 flash_room=163840 flash_used=1401 held_strips= held_zones=0 held_presets=0 held_palettes=0 held_playlists=0 pictures= unsaved_pictures= held_effects=0
      strip rev=222 id=desk name=Desk pin=16 max_pixels=120 fitted_pixels=120 ceiling_ma=4000 ddp_port=0 fault=0 chip=TZ2812 pixels=90 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=4000 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=pixels dither_bits=2 frame_us=2052 refill_ns=58400
      strip rev=223 id=cove name=Caf%C3%A9%20"cove"%20%F0%9F%8C%88 pin=18 max_pixels=40 fitted_pixels=40 ceiling_ma=0 ddp_port=0 fault=0 chip=SLOWER pixels=30 skip=2 color_order=RGBW reverse=0 dither=1 ddp=1 max_current_ma=900 gamma_percent=240 red_percent=95 green_percent=85 blue_percent=75 white_percent=65 white_kelvin=4000 gain=0 framing=unconfirmed transition_ms=250 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=chip,pixels,skip,color_order,reverse,dither,max_current_ma,gamma_percent,red_percent,green_percent,blue_percent,white_percent,white_kelvin,transition_ms,power_on dither_bits=3 frame_us=1235 refill_ns=29200
      strip rev=224 id=shelf name=Shelf pin=17 max_pixels=40 fitted_pixels=40 ceiling_ma=0 ddp_port=14050 fault=0 chip=TX1816 pixels=20 skip=0 color_order=GRB reverse=0 dither=1 ddp=0 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=5 framing=header transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=ddp,gain,framing dither_bits=0 frame_us=775 refill_ns=45600
      zone rev=226 id=desk_left strip=desk name=Desk%20left from=0 to=19 layout=plain order=1 yaml=1
      zone rev=230 id=desk_right strip=desk name=Desk%20right from=40 to=59 layout=mirrored order=2 yaml=1
      light rev=231 id=desk_left on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=233 id=desk_right on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
- call: save_zone
  arguments: {zone: desk_right, first: 45, layout: reversed}
  exchanges:
  - request: save_zone id=1d7440cd-7 epoch=296232368 since=234 zone=desk_right from=45 layout=reversed
    reply: |-
      ok bytes=152 protocol=1 oldest=1 epoch=296232368 rev=235 more=0
      zone rev=235 id=desk_right strip=desk name=Desk%20right from=45 to=59 layout=reversed order=2 yaml=1
- call: save_zone
  arguments: {zone: nook, strip: desk, name: Zoë's <nook>, first: 70, last: 89}
  exchanges:
  - request: save_zone id=1d7440cd-8 epoch=296232368 since=235 zone=nook strip=desk name=Zo%C3%AB's%20<nook> from=70 to=89
    reply: |-
      ok bytes=469 protocol=1 oldest=1 epoch=296232368 rev=237 more=0
      zone rev=236 id=nook strip=desk name=Zo%C3%AB's%20<nook> from=70 to=89 layout=plain order=3 yaml=0
      light rev=237 id=nook on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
- call: save_palette
  arguments:
    key: team
    label: Home team
    colors:
    - [0, 0, 128]
    - [255, 215, 0]
  exchanges:
  - request: save_palette id=1d7440cd-9 epoch=296232368 since=237 key=team label=Home%20team colors=000080,ffd700
    reply: |-
      ok bytes=151 protocol=1 oldest=1 epoch=296232368 rev=238 more=0
      palette rev=238 key=team label=Home%20team colors=000080,ffd700 custom=1 positions= hard=0 origin=0
- call: save_palette
  arguments:
    key: spare
    label: Spare
    colors:
    - [1, 2, 3]
  exchanges:
  - request: save_palette id=1d7440cd-10 epoch=296232368 since=238 key=spare label=Spare colors=010203
    reply: |-
      ok bytes=139 protocol=1 oldest=1 epoch=296232368 rev=239 more=0
      palette rev=239 key=spare label=Spare colors=010203 custom=1 positions= hard=0 origin=0
- call: remove_palette
  arguments: {key: spare}
  exchanges:
  - request: remove_palette id=1d7440cd-11 epoch=296232368 since=239 key=spare
    reply: |-
      ok bytes=3891 protocol=1 oldest=1 epoch=296232369 rev=17 more=1
      board rev=1 version=0.2.0 model=ESP32 max_current_ma=20000 commands=sync,set,paint,notify,configure,save_zone,remove_zone,reset_zones,save_preset,remove_preset,save_palette,remove_palette,check,import,dismiss,picture,sample,export,painting,whites,put,get,memory,put_preset,rename_preset,save_playlist,remove_playlist,clock,paint_canvas,set_shape,save_effect,remove_effect,draft,live patterns=solid,blink,pulse,sweep min_kelvin=2000 max_kelvin=6500 max_zones=32 max_presets=32 max_palettes=16 max_colors=16 max_name=64 max_request=8192 features=rules,dimming,white_paint,stream_settings,memory,blobs,colors,library,playlists,clock,joined,gaps,shapes,walk,text,programs max_look_colors=8 max_bodies=64 max_playlists=16 max_steps=64 max_effects=32
      chip rev=2 key=MYCHIP label=MYCHIP bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,6400 margin_ps=50000
      chip rev=3 key=SLOWER label=SLOWER bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=22,51,51,22,24000 margin_ps=75000
      chip rev=4 key=BZ1815 label=BZ1815 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,16000 margin_ps=100000
      chip rev=5 key=SK6812 label=SK6812%20(RGB) bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=650 gains_ua= resolution_hz=80000000 ticks=24,72,54,42,16000 margin_ps=75000
      chip rev=6 key=SK6812-012 label=SK6812-012 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=650 gains_ua= resolution_hz=80000000 ticks=24,72,64,32,6400 margin_ps=100000
      chip rev=7 key=SK6812-RGBW label=SK6812%20(RGBW) bits=8 color_order=GRBW voltage_mv=5000 channel_ua=10000 idle_ua=1000 gains_ua= resolution_hz=80000000 ticks=24,72,48,48,6400 margin_ps=150000
      chip rev=8 key=TX1812 label=TX1812 bits=8 color_order=GRB voltage_mv=5000 channel_ua=20000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,49,48,25,6400 margin_ps=32500
      chip rev=9 key=TX1816 label=TX1816 bits=16 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=800 gains_ua=710,1070,1460,1810,2180,2550,2940,3300,3630,3980,4360,4740,5110,5480,5870,6240,6470,6830,7220,7600,7960,8340,8730,9080,9400,9770,10150,10540,10900,11270,11670,12000 resolution_hz=80000000 ticks=19,38,38,19,6400 margin_ps=37500
      chip rev=10 key=TZ2812 label=TZ2812 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=22,51,51,22,6400 margin_ps=75000
      chip rev=11 key=WS2811 label=WS2811%20(12%20V) bits=8 color_order=RGB voltage_mv=12000 channel_ua=18500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=23,77,50,50,22400 margin_ps=37500
      chip rev=12 key=WS2811-5V label=WS2811%20(5%20V) bits=8 color_order=RGB voltage_mv=5000 channel_ua=18500 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=23,77,50,50,22400 margin_ps=37500
      chip rev=13 key=WS2811-V2 label=WS2811%20V2%20(12%20V) bits=8 color_order=RGB voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=14 key=WS2812B label=WS2812B bits=8 color_order=GRB voltage_mv=5000 channel_ua=15000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=25,57,64,47,22400 margin_ps=7500
      chip rev=15 key=WS2812B-CLASSIC label=WS2812B%20(classic) bits=8 color_order=GRB voltage_mv=5000 channel_ua=15000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=32,68,64,36,4000 margin_ps=150000
      chip rev=16 key=WS2812B-V5 label=WS2812B-V5 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=24,53,63,53,22400 margin_ps=80000
      chip rev=17 key=WS2813 label=WS2813 bits=8 color_order=GRB voltage_mv=5000 channel_ua=18000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=27,73,70,50,24000 margin_ps=37500
  - request: sync epoch=296232369 since=17
    reply: |-
      ok bytes=3946 protocol=1 oldest=1 epoch=296232369 rev=42 more=1
      chip rev=18 key=WS2813-2016 label=WS2813%20(2016) bits=8 color_order=GRB voltage_mv=5000 channel_ua=18000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=30,46,70,30,24000 margin_ps=75000
      chip rev=19 key=WS2813B-V5 label=WS2813B-V5 bits=8 color_order=GRB voltage_mv=5000 channel_ua=16000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=20 key=WS2814 label=WS2814,%20WS2814B%20(12%20V) bits=8 color_order=RGBW voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=21 key=WS2814-24V label=WS2814,%20WS2814B%20(24%20V) bits=8 color_order=RGBW voltage_mv=24000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=22 key=WS2814A label=WS2814A,%20WS2814C%20(12%20V) bits=8 color_order=WRGB voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=23 key=WS2814A-24V label=WS2814A,%20WS2814C%20(24%20V) bits=8 color_order=WRGB voltage_mv=24000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=24 key=WS2815 label=WS2815 bits=8 color_order=GRB voltage_mv=12000 channel_ua=15000 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=24,79,57,55,22400 margin_ps=80000
      chip rev=25 key=WS2815-2017 label=WS2815%20(2017) bits=8 color_order=GRB voltage_mv=12000 channel_ua=15000 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=24,53,87,24,22400 margin_ps=80000
      chip rev=26 key=WS2815B-V1 label=WS2815B-V1 bits=8 color_order=GRB voltage_mv=12000 channel_ua=12000 idle_ua=2000 gains_ua= resolution_hz=80000000 ticks=24,79,57,55,22400 margin_ps=80000
      chip rev=27 key=WS2816B label=WS2816B bits=16 color_order=GRB voltage_mv=5000 channel_ua=20000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=21,79,53,47,22400 margin_ps=57500
      chip rev=28 key=WS2816C label=WS2816C bits=16 color_order=GRB voltage_mv=5000 channel_ua=10500 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=21,79,53,47,22400 margin_ps=57500
      chip rev=29 key=ZH1809 label=ZH1809 bits=8 color_order=RGB voltage_mv=12000 channel_ua=9000 idle_ua=1600 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,6400 margin_ps=50000
      effect rev=30 key=candle label=Candle group=calm palette=candlelight uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=31 key=fire label=Fire group=calm palette=fire uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=32 key=embers label=Embers group=calm palette=embers uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=33 key=lava label=Lava group=calm palette=lava uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=34 key=flicker label=Flicker group=calm palette= uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=35 key=breathe label=Breathe group=calm palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=36 key=pulse label=Pulse group=calm palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=37 key=heartbeat label=Heartbeat group=calm palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=38 key=television label=Television group=calm palette=sky uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=39 key=sunrise label=Sunrise group=calm palette=dawn uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=40 key=sunset label=Sunset group=calm palette=dusk uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=41 key=aurora label=Aurora group=nature palette=aurora uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=42 key=clouds label=Clouds group=nature palette=sky uses=speed,intensity,palette flashes=0 listed=1 plane=0
  - request: sync epoch=296232369 since=42
    reply: |-
      ok bytes=3946 protocol=1 oldest=1 epoch=296232369 rev=72 more=1
      effect rev=43 key=starry_night label=Starry%20night group=nature palette=night uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=44 key=ocean label=Ocean group=nature palette=ocean uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=45 key=shore label=Shore group=nature palette=beach uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=46 key=pool label=Pool group=nature palette=lagoon uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=47 key=forest label=Forest group=nature palette=forest uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=48 key=fireflies label=Fireflies group=nature palette=fireflies uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=49 key=rain label=Rain group=nature palette=ice uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=50 key=snow label=Snow group=nature palette=ice uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=51 key=lightning label=Lightning group=nature palette=storm uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=52 key=horizon label=Horizon group=nature palette=dusk uses=speed,intensity,palette flashes=0 listed=1 plane=1
      effect rev=53 key=rainbow label=Rainbow group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=54 key=color_loop label=Colour%20loop group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=55 key=random label=Random group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=56 key=plasma label=Plasma group=colorful palette=synthwave uses=speed,intensity,palette flashes=1 listed=1 plane=1
      effect rev=57 key=color_waves label=Colour%20waves group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=58 key=satin label=Satin group=colorful palette=rainbow uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=59 key=tumble label=Tumble group=colorful palette=synthwave uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=60 key=weave label=Weave group=colorful palette=neon uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=61 key=mosaic label=Mosaic group=colorful palette=jewels uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=62 key=dissolve label=Dissolve group=colorful palette=candy uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=63 key=kaleidoscope label=Kaleidoscope group=colorful palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=64 key=watercolor label=Watercolour group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=65 key=spiral label=Spiral group=colorful palette=nebula uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=66 key=mandala label=Mandala group=colorful palette=jewels uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=1
      effect rev=67 key=metaballs label=Metaballs group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=68 key=ribbons label=Ribbons group=colorful palette=neon uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=69 key=color_wipe label=Colour%20wipe group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=70 key=sweep label=Sweep group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=71 key=fill label=Fill group=motion palette= uses=speed,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=72 key=comet label=Comet group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
  - request: sync epoch=296232369 since=72
    reply: |-
      ok bytes=3863 protocol=1 oldest=1 epoch=296232369 rev=100 more=1
      effect rev=73 key=comets label=Several%20comets group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=74 key=meteor label=Meteor group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=75 key=train label=Train group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=76 key=caterpillar label=Caterpillar group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=77 key=sine_waves label=Sine%20waves group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=78 key=chase label=Chase group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=79 key=theater_chase label=Theatre%20chase group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=80 key=bands label=Bands group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=81 key=scrolling_picture label=Scrolling%20picture group=motion palette=carnival uses=speed,palette flashes=1 listed=1 plane=0
      effect rev=82 key=scan label=Scan group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=83 key=scanner label=Scanner group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=84 key=double_scanner label=Double%20scanner group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=85 key=ripple label=Ripple group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=86 key=bouncing_balls label=Bouncing%20balls group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=87 key=popcorn label=Popcorn group=motion palette=candy uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=88 key=pendulums label=Pendulums group=motion palette=rainbow uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=89 key=cradle label=Newton's%20cradle group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=90 key=stack label=Stack group=motion palette=retro uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=91 key=traffic label=Traffic group=motion palette=traffic uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=92 key=curtain label=Curtain group=motion palette=lanterns uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=93 key=star_field label=Star%20field group=motion palette=night uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=94 key=tunnel label=Tunnel group=motion palette=synthwave uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=95 key=radar label=Radar group=motion palette=phosphor uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=1
      effect rev=96 key=falling_code label=Falling%20code group=motion palette=phosphor uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=97 key=twinkle label=Twinkle group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=98 key=random_twinkle label=Random%20twinkle group=sparkle palette=rainbow uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=99 key=two_color_twinkle label=Two-colour%20twinkle group=sparkle palette=candy_cane uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=100 key=three_color_twinkle label=Three-colour%20twinkle group=sparkle palette=christmas uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
  - request: sync epoch=296232369 since=100
    reply: |-
      ok bytes=3882 protocol=1 oldest=1 epoch=296232369 rev=130 more=1
      effect rev=101 key=glitter label=Glitter group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=102 key=sheen label=Sheen group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=103 key=fireworks label=Fireworks group=sparkle palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=104 key=strobe label=Strobe group=party palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=105 key=blink label=Blink group=party palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=106 key=siren label=Siren group=party palette=red_and_blue uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=107 key=disco label=Disco group=party palette=neon uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=108 key=equalizer label=Equalizer group=party palette=meter uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=109 key=christmas label=Christmas group=holiday palette=christmas uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=110 key=candy_cane label=Candy%20cane group=holiday palette=candy_cane uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=111 key=icicles label=Icicles group=holiday palette=ice uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=112 key=champagne label=Champagne group=holiday palette=gold uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=113 key=lanterns label=Lanterns group=holiday palette=lanterns uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=114 key=valentine label=Valentine group=holiday palette=roses uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=115 key=easter label=Easter group=holiday palette=pastel uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=116 key=halloween label=Halloween group=holiday palette=halloween uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=117 key=diwali label=Diwali group=holiday palette=diwali uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=118 key=hanukkah label=Hanukkah group=holiday palette=hanukkah uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=119 key=gradient label=Gradient group=still palette=dusk uses=intensity,palette flashes=0 listed=1 plane=0
      effect rev=120 key=stripes label=Stripes group=still palette=retro uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=121 key=spotlights label=Spotlights group=still palette= uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=122 key=fairy_lights label=Fairy%20lights group=still palette=warm_white uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=123 key=marble label=Marble group=still palette=mint uses=intensity,palette flashes=0 listed=1 plane=0
      effect rev=124 key=progress label=Progress group=still palette= uses= flashes=0 listed=0 plane=0
      effect rev=125 key=picture label=Picture group=still palette= uses= flashes=0 listed=0 plane=0
      palette rev=126 key=default label=Effect's%20own colors= custom=0 positions= hard=0 origin=0
      palette rev=127 key=color label=Light's%20colour colors= custom=0 positions= hard=0 origin=0
      palette rev=128 key=rainbow label=Rainbow colors=ff0000,f58a00,d2d200,78f500,00ff14,00e6b4,00aaf0,0032ff,8200fa,dc00be custom=0 positions= hard=0 origin=0
      palette rev=129 key=pastel label=Pastel colors=ff8ca0,ffbe78,f0eb82,87f5a5,82c8ff,c396ff custom=0 positions= hard=0 origin=0
      palette rev=130 key=carnival label=Carnival colors=ff1432,ffb400,0ae65a,0a96ff,c828f0 custom=0 positions= hard=0 origin=0
  - request: sync epoch=296232369 since=130
    reply: |-
      ok bytes=3894 protocol=1 oldest=1 epoch=296232369 rev=164 more=1
      palette rev=131 key=neon label=Neon colors=ff0a96,821eff,00dcf0,8cff0a custom=0 positions= hard=0 origin=0
      palette rev=132 key=jewels label=Jewels colors=dc0a3c,8c14d2,1437eb,00b978,eb9b0a custom=0 positions= hard=0 origin=0
      palette rev=133 key=candy label=Candy colors=ff3c8c,ffc8dc,50e1dc,ffe164,b964ff custom=0 positions= hard=0 origin=0
      palette rev=134 key=retro label=Retro colors=e6411e,f59628,f0d28c,28aa9b,1e5f96 custom=0 positions= hard=0 origin=0
      palette rev=135 key=synthwave label=Synthwave colors=2814dc,8c0fe6,ff1ea0,ff7846,ffc83c custom=0 positions= hard=0 origin=0
      palette rev=136 key=tropical label=Tropical colors=00c8b4,6ee63c,ffd214,ff7823,ff2d73 custom=0 positions= hard=0 origin=0
      palette rev=137 key=fire label=Fire colors=c80a00,ff3200,ff6e00,ffa50a,ffd764 custom=0 positions= hard=0 origin=0
      palette rev=138 key=candlelight label=Candlelight colors=ff5a05,ff8214,ffa537 custom=0 positions= hard=0 origin=0
      palette rev=139 key=embers label=Embers colors=b40500,eb2300,ff5500,ff9114 custom=0 positions= hard=0 origin=0
      palette rev=140 key=lava label=Lava colors=780546,d70a1e,ff4600,ff9600 custom=0 positions= hard=0 origin=0
      palette rev=141 key=gold label=Gold colors=d7730a,ffaa23,ffd278,fff0c8 custom=0 positions= hard=0 origin=0
      palette rev=142 key=warm_white label=Warm%20white colors=ffa550,ffc382,ffdcb4 custom=0 positions= hard=0 origin=0
      palette rev=143 key=dawn label=Dawn colors=d21e14,ff500f,ff9128,ffc878,ffebd2 custom=0 positions= hard=0 origin=0
      palette rev=144 key=dusk label=Dusk colors=281eb4,821ea0,e62850,ff6919,ffb450 custom=0 positions= hard=0 origin=0
      palette rev=145 key=desert label=Desert colors=a53723,dc6932,f0a55a,f5d7a0 custom=0 positions= hard=0 origin=0
      palette rev=146 key=autumn label=Autumn colors=a5140f,e14b05,f59105,dcbe1e,828c14 custom=0 positions= hard=0 origin=0
      palette rev=147 key=citrus label=Citrus colors=ff6400,ffaf00,f0eb1e,82e614 custom=0 positions= hard=0 origin=0
      palette rev=148 key=forest label=Forest colors=056432,149b23,69c819,d2e146,fff0a0 custom=0 positions= hard=0 origin=0
      palette rev=149 key=meadow label=Meadow colors=23b437,9bdc32,ffe646,fff5dc,c882f0 custom=0 positions= hard=0 origin=0
      palette rev=150 key=fireflies label=Fireflies colors=78e60a,c3f014,fad723 custom=0 positions= hard=0 origin=0
      palette rev=151 key=mint label=Mint colors=00a578,3ce1a5,beffe1 custom=0 positions= hard=0 origin=0
      palette rev=152 key=aurora label=Aurora colors=00be8c,0aff5a,28e6a5,5a6ef0,d237dc custom=0 positions= hard=0 origin=0
      palette rev=153 key=ocean label=Ocean colors=0519a0,0050d7,0096dc,14d2d2,c8faff custom=0 positions= hard=0 origin=0
      palette rev=154 key=lagoon label=Lagoon colors=0078af,00b9be,46e6d2,e1fff0 custom=0 positions= hard=0 origin=0
      palette rev=155 key=peacock label=Peacock colors=0f28d2,008ca0,0ac850,8ce63c custom=0 positions= hard=0 origin=0
      palette rev=156 key=beach label=Beach colors=0046c8,00a0d2,5ae6dc,f5ffff,ffb964 custom=0 positions= hard=0 origin=0
      palette rev=157 key=ice label=Ice colors=2355f0,5aa5ff,afdcff,f5faff custom=0 positions= hard=0 origin=0
      palette rev=158 key=sky label=Sky colors=0a78ff,28a0ff,dcdce6,fff0d7 custom=0 positions= hard=0 origin=0
      palette rev=159 key=storm label=Storm colors=28329b,5055be,9b96eb,ebebff custom=0 positions= hard=0 origin=0
      palette rev=160 key=night label=Night colors=0f19aa,4664f0,bed2ff,ffe6b9 custom=0 positions= hard=0 origin=0
      palette rev=161 key=nebula label=Nebula colors=140fb4,6414dc,d21eb4,ff6e8c,64d2ff custom=0 positions= hard=0 origin=0
      palette rev=162 key=lavender label=Lavender colors=5528d2,915af0,cda5ff,f5dcff custom=0 positions= hard=0 origin=0
      palette rev=163 key=orchid label=Orchid colors=780ab4,d20adc,ff28b4,ffb4f0 custom=0 positions= hard=0 origin=0
      palette rev=164 key=blossom label=Blossom colors=eb3778,ff7daa,ffbed2,ffebe6 custom=0 positions= hard=0 origin=0
  - request: sync epoch=296232369 since=164
    reply: |-
      ok bytes=3940 protocol=1 oldest=1 epoch=296232369 rev=198 more=1
      palette rev=165 key=roses label=Roses colors=c30523,ff0f41,ff468c,ffa0be custom=0 positions= hard=0 origin=0
      palette rev=166 key=meter label=Meter colors=00dc32,5aeb00,ffc800,ff1400 custom=0 positions= hard=0 origin=0
      palette rev=167 key=phosphor label=Phosphor colors=00b923,14ff46,d2ffd7 custom=0 positions= hard=0 origin=0
      palette rev=168 key=traffic label=Traffic colors=ff0f05,ff8c0a,ffebc3 custom=0 positions= hard=0 origin=0
      palette rev=169 key=red_and_blue label=Red%20and%20blue colors=ff0505,0a23ff custom=0 positions= hard=0 origin=0
      palette rev=170 key=christmas label=Christmas colors=ff0a0a,05d223,ffb42d custom=0 positions= hard=0 origin=0
      palette rev=171 key=vintage_bulbs label=Vintage%20bulbs colors=f00a05,ff6905,0ab41e,0f32e6 custom=0 positions= hard=0 origin=0
      palette rev=172 key=candy_cane label=Candy%20cane colors=ff0a14,ffebdc custom=0 positions= hard=0 origin=0
      palette rev=173 key=halloween label=Halloween colors=690ad2,ff6400,64f00a custom=0 positions= hard=0 origin=0
      palette rev=174 key=hanukkah label=Hanukkah colors=0f37e6,8cbeff,ffd28c custom=0 positions= hard=0 origin=0
      palette rev=175 key=diwali label=Diwali colors=d70a82,ff4b14,ff9b0a,ffd250 custom=0 positions= hard=0 origin=0
      palette rev=176 key=lanterns label=Lanterns colors=e60505,ff230a,ffa51e custom=0 positions= hard=0 origin=0
      joined rev=177 id=garland name=Garland key=444844161 mode=end_to_end parts=wreath,cone backwards=0,1 spaces=0,4 space_after=0
      joined rev=178 id=twins name=Twins key=1240252215 mode=alike parts=star,tip backwards=0,0 spaces=0,0 space_after=0
      meter rev=181 strip=desk power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      meter rev=183 strip=shelf power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      meter rev=185 strip=cove power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      strip rev=186 id=panel name=Panel pin=19 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=0 fault=0 chip=TZ2812 pixels=64 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed= dither_bits=3 frame_us=1482 refill_ns=29200
      meter rev=187 strip=panel power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      strip rev=188 id=stairs name=Stairs pin=21 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=14051 fault=0 chip=TZ2812 pixels=30 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=rgb ddp_wakes=1 ddp_full=1 ddp_timeout_ms=5000 gaps=4-5 changed= dither_bits=3 frame_us=738 refill_ns=29200
      meter rev=189 strip=stairs power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      strip rev=190 id=tree name=Tree pin=22 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=0 fault=0 chip=TZ2812 pixels=44 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps=40-41,43-43 changed= dither_bits=3 frame_us=1044 refill_ns=29200
      meter rev=191 strip=tree power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      zone rev=195 id=wreath strip=tree name=Wreath from=0 to=11 layout=plain order=1 yaml=1
      zone rev=196 id=cone strip=tree name=Cone from=12 to=31 layout=plain order=2 yaml=1
      zone rev=197 id=star strip=tree name=Star from=32 to=35 layout=plain order=3 yaml=1
      zone rev=198 id=tip strip=tree name=Tip from=36 to=39 layout=plain order=4 yaml=1
  - request: sync epoch=296232369 since=198
    reply: |-
      ok bytes=3798 protocol=1 oldest=1 epoch=296232369 rev=218 more=1
      shape rev=199 id=panel type=matrix width=8 height=8 start=bottom_left vertical=1 serpentine=0 tile_width=4 tile_height=4 tile_start=top_right tile_vertical=1 tile_serpentine=1 pixels=64 yaml=1 changed=0
      shape rev=200 id=stairs type=steps lengths=12,10,8 start=bottom_right serpentine=1 pixels=30 yaml=1 changed=0
      shape rev=201 id=wreath type=ring rotation=90 counterclockwise=1 pixels=0 yaml=1 changed=0
      shape rev=202 id=cone type=spiral turns=3 start=top_left pixels=0 yaml=1 changed=0
      shape rev=203 id=star type=map width=3 height=2 blob=9d0e4166c610-16 pixels=4 yaml=1 changed=0
      shape rev=204 id=tip type=ring rotation=0 counterclockwise=0 pixels=0 yaml=1 changed=0
      shape rev=205 id=garland type=matrix width=6 height=6 start=top_left vertical=0 serpentine=1 tile_width=6 tile_height=6 tile_start=top_left tile_vertical=0 tile_serpentine=0 pixels=36 yaml=1 changed=0
      light rev=207 id=desk on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=211 id=shelf on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=212 id=cove on=0 brightness=255 color=000000ff kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=213 id=panel on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=214 id=stairs on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=215 id=tree on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=216 id=wreath on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=217 id=cone on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=218 id=star on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
  - request: sync epoch=296232369 since=218
    reply: |-
      ok bytes=3624 protocol=1 oldest=1 epoch=296232369 rev=240 more=0
      light rev=219 id=tip on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      storage rev=220 state=ok saves=0 lineage=1486272647 started=296232363 edits=0 flash_bytes=458752 flash_room=163840 flash_used=1401 held_strips= held_zones=0 held_presets=0 held_palettes=0 held_playlists=0 pictures= unsaved_pictures= held_effects=0
      strip rev=222 id=desk name=Desk pin=16 max_pixels=120 fitted_pixels=120 ceiling_ma=4000 ddp_port=0 fault=0 chip=TZ2812 pixels=90 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=4000 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=pixels dither_bits=2 frame_us=2052 refill_ns=58400
      strip rev=223 id=cove name=Caf%C3%A9%20"cove"%20%F0%9F%8C%88 pin=18 max_pixels=40 fitted_pixels=40 ceiling_ma=0 ddp_port=0 fault=0 chip=SLOWER pixels=30 skip=2 color_order=RGBW reverse=0 dither=1 ddp=1 max_current_ma=900 gamma_percent=240 red_percent=95 green_percent=85 blue_percent=75 white_percent=65 white_kelvin=4000 gain=0 framing=unconfirmed transition_ms=250 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=chip,pixels,skip,color_order,reverse,dither,max_current_ma,gamma_percent,red_percent,green_percent,blue_percent,white_percent,white_kelvin,transition_ms,power_on dither_bits=3 frame_us=1235 refill_ns=29200
      strip rev=224 id=shelf name=Shelf pin=17 max_pixels=40 fitted_pixels=40 ceiling_ma=0 ddp_port=14050 fault=0 chip=TX1816 pixels=20 skip=0 color_order=GRB reverse=0 dither=1 ddp=0 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=5 framing=header transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=ddp,gain,framing dither_bits=0 frame_us=775 refill_ns=45600
      zone rev=226 id=desk_left strip=desk name=Desk%20left from=0 to=19 layout=plain order=1 yaml=1
      light rev=231 id=desk_left on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=233 id=desk_right on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      zone rev=235 id=desk_right strip=desk name=Desk%20right from=45 to=59 layout=reversed order=2 yaml=1
      zone rev=236 id=nook strip=desk name=Zo%C3%AB's%20<nook> from=70 to=89 layout=plain order=3 yaml=0
      light rev=237 id=nook on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      palette rev=238 key=team label=Home%20team colors=000080,ffd700 custom=1 positions= hard=0 origin=0
- call: set_light
  arguments:
    light: shelf
    'on': true
    brightness: 120
    transition_ms: 0
    effect: comet
    palette: team
    speed: 35
    intensity: 70
    color: [255, 128, 0]
  exchanges:
  - request: set id=1d7440cd-12 epoch=296232369 since=240 light=shelf on=1 brightness=120 transition_ms=0 effect=comet palette=team speed=35 intensity=70 color=ff8000
    reply: |-
      ok bytes=372 protocol=1 oldest=1 epoch=296232369 rev=241 more=0
      light rev=241 id=shelf on=1 brightness=120 color=ff800000 kelvin=0 effect=comet palette=team colors= speed=35 intensity=70 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=120 colored=0 fading=0 beat=0 playlist= step=0 entry=comet
- call: save_preset
  arguments: {light: shelf, name: Soirée 100% 🎬}
  exchanges:
  - request: save_preset id=1d7440cd-13 epoch=296232369 since=241 light=shelf name=Soir%C3%A9e%20100%25%20%F0%9F%8E%AC
    reply: |-
      ok bytes=644 protocol=1 oldest=1 epoch=296232369 rev=243 more=0
      preset rev=242 name=Soir%C3%A9e%20100%25%20%F0%9F%8E%AC color=ff800000 kelvin=0 effect=comet palette=team colors= speed=35 intensity=70 backdrop= reverse=0 direction=auto brightness=0 zones=0 blob= origin=0
      light rev=243 id=shelf on=1 brightness=120 color=ff800000 kelvin=0 effect=comet palette=team colors= speed=35 intensity=70 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset=Soir%C3%A9e%20100%25%20%F0%9F%8E%AC cover= shown_brightness=120 colored=0 fading=0 beat=0 playlist= step=0 entry=Soir%C3%A9e%20100%25%20%F0%9F%8E%AC
- call: save_preset
  arguments: {light: shelf, name: Spare}
  exchanges:
  - request: save_preset id=1d7440cd-14 epoch=296232369 since=243 light=shelf name=Spare
    reply: |-
      ok bytes=554 protocol=1 oldest=1 epoch=296232369 rev=245 more=0
      preset rev=244 name=Spare color=ff800000 kelvin=0 effect=comet palette=team colors= speed=35 intensity=70 backdrop= reverse=0 direction=auto brightness=0 zones=0 blob= origin=0
      light rev=245 id=shelf on=1 brightness=120 color=ff800000 kelvin=0 effect=comet palette=team colors= speed=35 intensity=70 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset=Spare cover= shown_brightness=120 colored=0 fading=0 beat=0 playlist= step=0 entry=Spare
- call: remove_preset
  arguments: {name: Spare}
  exchanges:
  - request: remove_preset id=1d7440cd-15 epoch=296232369 since=245 name=Spare
    reply: |-
      ok bytes=3891 protocol=1 oldest=1 epoch=296232370 rev=17 more=1
      board rev=1 version=0.2.0 model=ESP32 max_current_ma=20000 commands=sync,set,paint,notify,configure,save_zone,remove_zone,reset_zones,save_preset,remove_preset,save_palette,remove_palette,check,import,dismiss,picture,sample,export,painting,whites,put,get,memory,put_preset,rename_preset,save_playlist,remove_playlist,clock,paint_canvas,set_shape,save_effect,remove_effect,draft,live patterns=solid,blink,pulse,sweep min_kelvin=2000 max_kelvin=6500 max_zones=32 max_presets=32 max_palettes=16 max_colors=16 max_name=64 max_request=8192 features=rules,dimming,white_paint,stream_settings,memory,blobs,colors,library,playlists,clock,joined,gaps,shapes,walk,text,programs max_look_colors=8 max_bodies=64 max_playlists=16 max_steps=64 max_effects=32
      chip rev=2 key=MYCHIP label=MYCHIP bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,6400 margin_ps=50000
      chip rev=3 key=SLOWER label=SLOWER bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=22,51,51,22,24000 margin_ps=75000
      chip rev=4 key=BZ1815 label=BZ1815 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,16000 margin_ps=100000
      chip rev=5 key=SK6812 label=SK6812%20(RGB) bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=650 gains_ua= resolution_hz=80000000 ticks=24,72,54,42,16000 margin_ps=75000
      chip rev=6 key=SK6812-012 label=SK6812-012 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=650 gains_ua= resolution_hz=80000000 ticks=24,72,64,32,6400 margin_ps=100000
      chip rev=7 key=SK6812-RGBW label=SK6812%20(RGBW) bits=8 color_order=GRBW voltage_mv=5000 channel_ua=10000 idle_ua=1000 gains_ua= resolution_hz=80000000 ticks=24,72,48,48,6400 margin_ps=150000
      chip rev=8 key=TX1812 label=TX1812 bits=8 color_order=GRB voltage_mv=5000 channel_ua=20000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,49,48,25,6400 margin_ps=32500
      chip rev=9 key=TX1816 label=TX1816 bits=16 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=800 gains_ua=710,1070,1460,1810,2180,2550,2940,3300,3630,3980,4360,4740,5110,5480,5870,6240,6470,6830,7220,7600,7960,8340,8730,9080,9400,9770,10150,10540,10900,11270,11670,12000 resolution_hz=80000000 ticks=19,38,38,19,6400 margin_ps=37500
      chip rev=10 key=TZ2812 label=TZ2812 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=22,51,51,22,6400 margin_ps=75000
      chip rev=11 key=WS2811 label=WS2811%20(12%20V) bits=8 color_order=RGB voltage_mv=12000 channel_ua=18500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=23,77,50,50,22400 margin_ps=37500
      chip rev=12 key=WS2811-5V label=WS2811%20(5%20V) bits=8 color_order=RGB voltage_mv=5000 channel_ua=18500 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=23,77,50,50,22400 margin_ps=37500
      chip rev=13 key=WS2811-V2 label=WS2811%20V2%20(12%20V) bits=8 color_order=RGB voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=14 key=WS2812B label=WS2812B bits=8 color_order=GRB voltage_mv=5000 channel_ua=15000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=25,57,64,47,22400 margin_ps=7500
      chip rev=15 key=WS2812B-CLASSIC label=WS2812B%20(classic) bits=8 color_order=GRB voltage_mv=5000 channel_ua=15000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=32,68,64,36,4000 margin_ps=150000
      chip rev=16 key=WS2812B-V5 label=WS2812B-V5 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=24,53,63,53,22400 margin_ps=80000
      chip rev=17 key=WS2813 label=WS2813 bits=8 color_order=GRB voltage_mv=5000 channel_ua=18000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=27,73,70,50,24000 margin_ps=37500
  - request: sync epoch=296232370 since=17
    reply: |-
      ok bytes=3946 protocol=1 oldest=1 epoch=296232370 rev=42 more=1
      chip rev=18 key=WS2813-2016 label=WS2813%20(2016) bits=8 color_order=GRB voltage_mv=5000 channel_ua=18000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=30,46,70,30,24000 margin_ps=75000
      chip rev=19 key=WS2813B-V5 label=WS2813B-V5 bits=8 color_order=GRB voltage_mv=5000 channel_ua=16000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=20 key=WS2814 label=WS2814,%20WS2814B%20(12%20V) bits=8 color_order=RGBW voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=21 key=WS2814-24V label=WS2814,%20WS2814B%20(24%20V) bits=8 color_order=RGBW voltage_mv=24000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=22 key=WS2814A label=WS2814A,%20WS2814C%20(12%20V) bits=8 color_order=WRGB voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=23 key=WS2814A-24V label=WS2814A,%20WS2814C%20(24%20V) bits=8 color_order=WRGB voltage_mv=24000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=24 key=WS2815 label=WS2815 bits=8 color_order=GRB voltage_mv=12000 channel_ua=15000 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=24,79,57,55,22400 margin_ps=80000
      chip rev=25 key=WS2815-2017 label=WS2815%20(2017) bits=8 color_order=GRB voltage_mv=12000 channel_ua=15000 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=24,53,87,24,22400 margin_ps=80000
      chip rev=26 key=WS2815B-V1 label=WS2815B-V1 bits=8 color_order=GRB voltage_mv=12000 channel_ua=12000 idle_ua=2000 gains_ua= resolution_hz=80000000 ticks=24,79,57,55,22400 margin_ps=80000
      chip rev=27 key=WS2816B label=WS2816B bits=16 color_order=GRB voltage_mv=5000 channel_ua=20000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=21,79,53,47,22400 margin_ps=57500
      chip rev=28 key=WS2816C label=WS2816C bits=16 color_order=GRB voltage_mv=5000 channel_ua=10500 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=21,79,53,47,22400 margin_ps=57500
      chip rev=29 key=ZH1809 label=ZH1809 bits=8 color_order=RGB voltage_mv=12000 channel_ua=9000 idle_ua=1600 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,6400 margin_ps=50000
      effect rev=30 key=candle label=Candle group=calm palette=candlelight uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=31 key=fire label=Fire group=calm palette=fire uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=32 key=embers label=Embers group=calm palette=embers uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=33 key=lava label=Lava group=calm palette=lava uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=34 key=flicker label=Flicker group=calm palette= uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=35 key=breathe label=Breathe group=calm palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=36 key=pulse label=Pulse group=calm palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=37 key=heartbeat label=Heartbeat group=calm palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=38 key=television label=Television group=calm palette=sky uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=39 key=sunrise label=Sunrise group=calm palette=dawn uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=40 key=sunset label=Sunset group=calm palette=dusk uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=41 key=aurora label=Aurora group=nature palette=aurora uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=42 key=clouds label=Clouds group=nature palette=sky uses=speed,intensity,palette flashes=0 listed=1 plane=0
  - request: sync epoch=296232370 since=42
    reply: |-
      ok bytes=3946 protocol=1 oldest=1 epoch=296232370 rev=72 more=1
      effect rev=43 key=starry_night label=Starry%20night group=nature palette=night uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=44 key=ocean label=Ocean group=nature palette=ocean uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=45 key=shore label=Shore group=nature palette=beach uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=46 key=pool label=Pool group=nature palette=lagoon uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=47 key=forest label=Forest group=nature palette=forest uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=48 key=fireflies label=Fireflies group=nature palette=fireflies uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=49 key=rain label=Rain group=nature palette=ice uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=50 key=snow label=Snow group=nature palette=ice uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=51 key=lightning label=Lightning group=nature palette=storm uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=52 key=horizon label=Horizon group=nature palette=dusk uses=speed,intensity,palette flashes=0 listed=1 plane=1
      effect rev=53 key=rainbow label=Rainbow group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=54 key=color_loop label=Colour%20loop group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=55 key=random label=Random group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=56 key=plasma label=Plasma group=colorful palette=synthwave uses=speed,intensity,palette flashes=1 listed=1 plane=1
      effect rev=57 key=color_waves label=Colour%20waves group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=58 key=satin label=Satin group=colorful palette=rainbow uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=59 key=tumble label=Tumble group=colorful palette=synthwave uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=60 key=weave label=Weave group=colorful palette=neon uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=61 key=mosaic label=Mosaic group=colorful palette=jewels uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=62 key=dissolve label=Dissolve group=colorful palette=candy uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=63 key=kaleidoscope label=Kaleidoscope group=colorful palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=64 key=watercolor label=Watercolour group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=65 key=spiral label=Spiral group=colorful palette=nebula uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=66 key=mandala label=Mandala group=colorful palette=jewels uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=1
      effect rev=67 key=metaballs label=Metaballs group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=68 key=ribbons label=Ribbons group=colorful palette=neon uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=69 key=color_wipe label=Colour%20wipe group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=70 key=sweep label=Sweep group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=71 key=fill label=Fill group=motion palette= uses=speed,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=72 key=comet label=Comet group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
  - request: sync epoch=296232370 since=72
    reply: |-
      ok bytes=3863 protocol=1 oldest=1 epoch=296232370 rev=100 more=1
      effect rev=73 key=comets label=Several%20comets group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=74 key=meteor label=Meteor group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=75 key=train label=Train group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=76 key=caterpillar label=Caterpillar group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=77 key=sine_waves label=Sine%20waves group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=78 key=chase label=Chase group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=79 key=theater_chase label=Theatre%20chase group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=80 key=bands label=Bands group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=81 key=scrolling_picture label=Scrolling%20picture group=motion palette=carnival uses=speed,palette flashes=1 listed=1 plane=0
      effect rev=82 key=scan label=Scan group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=83 key=scanner label=Scanner group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=84 key=double_scanner label=Double%20scanner group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=85 key=ripple label=Ripple group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=86 key=bouncing_balls label=Bouncing%20balls group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=87 key=popcorn label=Popcorn group=motion palette=candy uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=88 key=pendulums label=Pendulums group=motion palette=rainbow uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=89 key=cradle label=Newton's%20cradle group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=90 key=stack label=Stack group=motion palette=retro uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=91 key=traffic label=Traffic group=motion palette=traffic uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=92 key=curtain label=Curtain group=motion palette=lanterns uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=93 key=star_field label=Star%20field group=motion palette=night uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=94 key=tunnel label=Tunnel group=motion palette=synthwave uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=95 key=radar label=Radar group=motion palette=phosphor uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=1
      effect rev=96 key=falling_code label=Falling%20code group=motion palette=phosphor uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=97 key=twinkle label=Twinkle group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=98 key=random_twinkle label=Random%20twinkle group=sparkle palette=rainbow uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=99 key=two_color_twinkle label=Two-colour%20twinkle group=sparkle palette=candy_cane uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=100 key=three_color_twinkle label=Three-colour%20twinkle group=sparkle palette=christmas uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
  - request: sync epoch=296232370 since=100
    reply: |-
      ok bytes=3882 protocol=1 oldest=1 epoch=296232370 rev=130 more=1
      effect rev=101 key=glitter label=Glitter group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=102 key=sheen label=Sheen group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=103 key=fireworks label=Fireworks group=sparkle palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=104 key=strobe label=Strobe group=party palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=105 key=blink label=Blink group=party palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=106 key=siren label=Siren group=party palette=red_and_blue uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=107 key=disco label=Disco group=party palette=neon uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=108 key=equalizer label=Equalizer group=party palette=meter uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=109 key=christmas label=Christmas group=holiday palette=christmas uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=110 key=candy_cane label=Candy%20cane group=holiday palette=candy_cane uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=111 key=icicles label=Icicles group=holiday palette=ice uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=112 key=champagne label=Champagne group=holiday palette=gold uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=113 key=lanterns label=Lanterns group=holiday palette=lanterns uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=114 key=valentine label=Valentine group=holiday palette=roses uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=115 key=easter label=Easter group=holiday palette=pastel uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=116 key=halloween label=Halloween group=holiday palette=halloween uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=117 key=diwali label=Diwali group=holiday palette=diwali uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=118 key=hanukkah label=Hanukkah group=holiday palette=hanukkah uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=119 key=gradient label=Gradient group=still palette=dusk uses=intensity,palette flashes=0 listed=1 plane=0
      effect rev=120 key=stripes label=Stripes group=still palette=retro uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=121 key=spotlights label=Spotlights group=still palette= uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=122 key=fairy_lights label=Fairy%20lights group=still palette=warm_white uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=123 key=marble label=Marble group=still palette=mint uses=intensity,palette flashes=0 listed=1 plane=0
      effect rev=124 key=progress label=Progress group=still palette= uses= flashes=0 listed=0 plane=0
      effect rev=125 key=picture label=Picture group=still palette= uses= flashes=0 listed=0 plane=0
      palette rev=126 key=default label=Effect's%20own colors= custom=0 positions= hard=0 origin=0
      palette rev=127 key=color label=Light's%20colour colors= custom=0 positions= hard=0 origin=0
      palette rev=128 key=rainbow label=Rainbow colors=ff0000,f58a00,d2d200,78f500,00ff14,00e6b4,00aaf0,0032ff,8200fa,dc00be custom=0 positions= hard=0 origin=0
      palette rev=129 key=pastel label=Pastel colors=ff8ca0,ffbe78,f0eb82,87f5a5,82c8ff,c396ff custom=0 positions= hard=0 origin=0
      palette rev=130 key=carnival label=Carnival colors=ff1432,ffb400,0ae65a,0a96ff,c828f0 custom=0 positions= hard=0 origin=0
  - request: sync epoch=296232370 since=130
    reply: |-
      ok bytes=3894 protocol=1 oldest=1 epoch=296232370 rev=164 more=1
      palette rev=131 key=neon label=Neon colors=ff0a96,821eff,00dcf0,8cff0a custom=0 positions= hard=0 origin=0
      palette rev=132 key=jewels label=Jewels colors=dc0a3c,8c14d2,1437eb,00b978,eb9b0a custom=0 positions= hard=0 origin=0
      palette rev=133 key=candy label=Candy colors=ff3c8c,ffc8dc,50e1dc,ffe164,b964ff custom=0 positions= hard=0 origin=0
      palette rev=134 key=retro label=Retro colors=e6411e,f59628,f0d28c,28aa9b,1e5f96 custom=0 positions= hard=0 origin=0
      palette rev=135 key=synthwave label=Synthwave colors=2814dc,8c0fe6,ff1ea0,ff7846,ffc83c custom=0 positions= hard=0 origin=0
      palette rev=136 key=tropical label=Tropical colors=00c8b4,6ee63c,ffd214,ff7823,ff2d73 custom=0 positions= hard=0 origin=0
      palette rev=137 key=fire label=Fire colors=c80a00,ff3200,ff6e00,ffa50a,ffd764 custom=0 positions= hard=0 origin=0
      palette rev=138 key=candlelight label=Candlelight colors=ff5a05,ff8214,ffa537 custom=0 positions= hard=0 origin=0
      palette rev=139 key=embers label=Embers colors=b40500,eb2300,ff5500,ff9114 custom=0 positions= hard=0 origin=0
      palette rev=140 key=lava label=Lava colors=780546,d70a1e,ff4600,ff9600 custom=0 positions= hard=0 origin=0
      palette rev=141 key=gold label=Gold colors=d7730a,ffaa23,ffd278,fff0c8 custom=0 positions= hard=0 origin=0
      palette rev=142 key=warm_white label=Warm%20white colors=ffa550,ffc382,ffdcb4 custom=0 positions= hard=0 origin=0
      palette rev=143 key=dawn label=Dawn colors=d21e14,ff500f,ff9128,ffc878,ffebd2 custom=0 positions= hard=0 origin=0
      palette rev=144 key=dusk label=Dusk colors=281eb4,821ea0,e62850,ff6919,ffb450 custom=0 positions= hard=0 origin=0
      palette rev=145 key=desert label=Desert colors=a53723,dc6932,f0a55a,f5d7a0 custom=0 positions= hard=0 origin=0
      palette rev=146 key=autumn label=Autumn colors=a5140f,e14b05,f59105,dcbe1e,828c14 custom=0 positions= hard=0 origin=0
      palette rev=147 key=citrus label=Citrus colors=ff6400,ffaf00,f0eb1e,82e614 custom=0 positions= hard=0 origin=0
      palette rev=148 key=forest label=Forest colors=056432,149b23,69c819,d2e146,fff0a0 custom=0 positions= hard=0 origin=0
      palette rev=149 key=meadow label=Meadow colors=23b437,9bdc32,ffe646,fff5dc,c882f0 custom=0 positions= hard=0 origin=0
      palette rev=150 key=fireflies label=Fireflies colors=78e60a,c3f014,fad723 custom=0 positions= hard=0 origin=0
      palette rev=151 key=mint label=Mint colors=00a578,3ce1a5,beffe1 custom=0 positions= hard=0 origin=0
      palette rev=152 key=aurora label=Aurora colors=00be8c,0aff5a,28e6a5,5a6ef0,d237dc custom=0 positions= hard=0 origin=0
      palette rev=153 key=ocean label=Ocean colors=0519a0,0050d7,0096dc,14d2d2,c8faff custom=0 positions= hard=0 origin=0
      palette rev=154 key=lagoon label=Lagoon colors=0078af,00b9be,46e6d2,e1fff0 custom=0 positions= hard=0 origin=0
      palette rev=155 key=peacock label=Peacock colors=0f28d2,008ca0,0ac850,8ce63c custom=0 positions= hard=0 origin=0
      palette rev=156 key=beach label=Beach colors=0046c8,00a0d2,5ae6dc,f5ffff,ffb964 custom=0 positions= hard=0 origin=0
      palette rev=157 key=ice label=Ice colors=2355f0,5aa5ff,afdcff,f5faff custom=0 positions= hard=0 origin=0
      palette rev=158 key=sky label=Sky colors=0a78ff,28a0ff,dcdce6,fff0d7 custom=0 positions= hard=0 origin=0
      palette rev=159 key=storm label=Storm colors=28329b,5055be,9b96eb,ebebff custom=0 positions= hard=0 origin=0
      palette rev=160 key=night label=Night colors=0f19aa,4664f0,bed2ff,ffe6b9 custom=0 positions= hard=0 origin=0
      palette rev=161 key=nebula label=Nebula colors=140fb4,6414dc,d21eb4,ff6e8c,64d2ff custom=0 positions= hard=0 origin=0
      palette rev=162 key=lavender label=Lavender colors=5528d2,915af0,cda5ff,f5dcff custom=0 positions= hard=0 origin=0
      palette rev=163 key=orchid label=Orchid colors=780ab4,d20adc,ff28b4,ffb4f0 custom=0 positions= hard=0 origin=0
      palette rev=164 key=blossom label=Blossom colors=eb3778,ff7daa,ffbed2,ffebe6 custom=0 positions= hard=0 origin=0
  - request: sync epoch=296232370 since=164
    reply: |-
      ok bytes=3940 protocol=1 oldest=1 epoch=296232370 rev=198 more=1
      palette rev=165 key=roses label=Roses colors=c30523,ff0f41,ff468c,ffa0be custom=0 positions= hard=0 origin=0
      palette rev=166 key=meter label=Meter colors=00dc32,5aeb00,ffc800,ff1400 custom=0 positions= hard=0 origin=0
      palette rev=167 key=phosphor label=Phosphor colors=00b923,14ff46,d2ffd7 custom=0 positions= hard=0 origin=0
      palette rev=168 key=traffic label=Traffic colors=ff0f05,ff8c0a,ffebc3 custom=0 positions= hard=0 origin=0
      palette rev=169 key=red_and_blue label=Red%20and%20blue colors=ff0505,0a23ff custom=0 positions= hard=0 origin=0
      palette rev=170 key=christmas label=Christmas colors=ff0a0a,05d223,ffb42d custom=0 positions= hard=0 origin=0
      palette rev=171 key=vintage_bulbs label=Vintage%20bulbs colors=f00a05,ff6905,0ab41e,0f32e6 custom=0 positions= hard=0 origin=0
      palette rev=172 key=candy_cane label=Candy%20cane colors=ff0a14,ffebdc custom=0 positions= hard=0 origin=0
      palette rev=173 key=halloween label=Halloween colors=690ad2,ff6400,64f00a custom=0 positions= hard=0 origin=0
      palette rev=174 key=hanukkah label=Hanukkah colors=0f37e6,8cbeff,ffd28c custom=0 positions= hard=0 origin=0
      palette rev=175 key=diwali label=Diwali colors=d70a82,ff4b14,ff9b0a,ffd250 custom=0 positions= hard=0 origin=0
      palette rev=176 key=lanterns label=Lanterns colors=e60505,ff230a,ffa51e custom=0 positions= hard=0 origin=0
      joined rev=177 id=garland name=Garland key=444844161 mode=end_to_end parts=wreath,cone backwards=0,1 spaces=0,4 space_after=0
      joined rev=178 id=twins name=Twins key=1240252215 mode=alike parts=star,tip backwards=0,0 spaces=0,0 space_after=0
      meter rev=181 strip=desk power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      meter rev=183 strip=shelf power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      meter rev=185 strip=cove power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      strip rev=186 id=panel name=Panel pin=19 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=0 fault=0 chip=TZ2812 pixels=64 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed= dither_bits=3 frame_us=1482 refill_ns=29200
      meter rev=187 strip=panel power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      strip rev=188 id=stairs name=Stairs pin=21 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=14051 fault=0 chip=TZ2812 pixels=30 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=rgb ddp_wakes=1 ddp_full=1 ddp_timeout_ms=5000 gaps=4-5 changed= dither_bits=3 frame_us=738 refill_ns=29200
      meter rev=189 strip=stairs power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      strip rev=190 id=tree name=Tree pin=22 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=0 fault=0 chip=TZ2812 pixels=44 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps=40-41,43-43 changed= dither_bits=3 frame_us=1044 refill_ns=29200
      meter rev=191 strip=tree power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      zone rev=195 id=wreath strip=tree name=Wreath from=0 to=11 layout=plain order=1 yaml=1
      zone rev=196 id=cone strip=tree name=Cone from=12 to=31 layout=plain order=2 yaml=1
      zone rev=197 id=star strip=tree name=Star from=32 to=35 layout=plain order=3 yaml=1
      zone rev=198 id=tip strip=tree name=Tip from=36 to=39 layout=plain order=4 yaml=1
  - request: sync epoch=296232370 since=198
    reply: |-
      ok bytes=3796 protocol=1 oldest=1 epoch=296232370 rev=219 more=1
      shape rev=199 id=panel type=matrix width=8 height=8 start=bottom_left vertical=1 serpentine=0 tile_width=4 tile_height=4 tile_start=top_right tile_vertical=1 tile_serpentine=1 pixels=64 yaml=1 changed=0
      shape rev=200 id=stairs type=steps lengths=12,10,8 start=bottom_right serpentine=1 pixels=30 yaml=1 changed=0
      shape rev=201 id=wreath type=ring rotation=90 counterclockwise=1 pixels=0 yaml=1 changed=0
      shape rev=202 id=cone type=spiral turns=3 start=top_left pixels=0 yaml=1 changed=0
      shape rev=203 id=star type=map width=3 height=2 blob=9d0e4166c610-16 pixels=4 yaml=1 changed=0
      shape rev=204 id=tip type=ring rotation=0 counterclockwise=0 pixels=0 yaml=1 changed=0
      shape rev=205 id=garland type=matrix width=6 height=6 start=top_left vertical=0 serpentine=1 tile_width=6 tile_height=6 tile_start=top_left tile_vertical=0 tile_serpentine=0 pixels=36 yaml=1 changed=0
      light rev=207 id=desk on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=212 id=cove on=0 brightness=255 color=000000ff kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=213 id=panel on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=214 id=stairs on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=215 id=tree on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=216 id=wreath on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=217 id=cone on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=218 id=star on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=219 id=tip on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
  - request: sync epoch=296232370 since=219
    reply: |-
      ok bytes=3834 protocol=1 oldest=1 epoch=296232370 rev=247 more=0
      storage rev=220 state=ok saves=0 lineage=1486272647 started=296232363 edits=0 flash_bytes=458752 flash_room=163840 flash_used=1401 held_strips= held_zones=0 held_presets=0 held_palettes=0 held_playlists=0 pictures= unsaved_pictures= held_effects=0
      strip rev=222 id=desk name=Desk pin=16 max_pixels=120 fitted_pixels=120 ceiling_ma=4000 ddp_port=0 fault=0 chip=TZ2812 pixels=90 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=4000 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=pixels dither_bits=2 frame_us=2052 refill_ns=58400
      strip rev=223 id=cove name=Caf%C3%A9%20"cove"%20%F0%9F%8C%88 pin=18 max_pixels=40 fitted_pixels=40 ceiling_ma=0 ddp_port=0 fault=0 chip=SLOWER pixels=30 skip=2 color_order=RGBW reverse=0 dither=1 ddp=1 max_current_ma=900 gamma_percent=240 red_percent=95 green_percent=85 blue_percent=75 white_percent=65 white_kelvin=4000 gain=0 framing=unconfirmed transition_ms=250 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=chip,pixels,skip,color_order,reverse,dither,max_current_ma,gamma_percent,red_percent,green_percent,blue_percent,white_percent,white_kelvin,transition_ms,power_on dither_bits=3 frame_us=1235 refill_ns=29200
      strip rev=224 id=shelf name=Shelf pin=17 max_pixels=40 fitted_pixels=40 ceiling_ma=0 ddp_port=14050 fault=0 chip=TX1816 pixels=20 skip=0 color_order=GRB reverse=0 dither=1 ddp=0 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=5 framing=header transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=ddp,gain,framing dither_bits=0 frame_us=775 refill_ns=45600
      zone rev=226 id=desk_left strip=desk name=Desk%20left from=0 to=19 layout=plain order=1 yaml=1
      light rev=231 id=desk_left on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=233 id=desk_right on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      zone rev=235 id=desk_right strip=desk name=Desk%20right from=45 to=59 layout=reversed order=2 yaml=1
      zone rev=236 id=nook strip=desk name=Zo%C3%AB's%20<nook> from=70 to=89 layout=plain order=3 yaml=0
      light rev=237 id=nook on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      palette rev=238 key=team label=Home%20team colors=000080,ffd700 custom=1 positions= hard=0 origin=0
      preset rev=242 name=Soir%C3%A9e%20100%25%20%F0%9F%8E%AC color=ff800000 kelvin=0 effect=comet palette=team colors= speed=35 intensity=70 backdrop= reverse=0 direction=auto brightness=0 zones=0 blob= origin=0
      light rev=246 id=shelf on=1 brightness=120 color=ff800000 kelvin=0 effect=comet palette=team colors= speed=35 intensity=70 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=120 colored=0 fading=0 beat=0 playlist= step=0 entry=comet
- call: set_light
  arguments: {light: shelf, preset: Soirée 100% 🎬}
  exchanges:
  - request: set id=1d7440cd-16 epoch=296232370 since=247 light=shelf preset=Soir%C3%A9e%20100%25%20%F0%9F%8E%AC
    reply: |-
      ok bytes=437 protocol=1 oldest=1 epoch=296232370 rev=248 more=0
      light rev=248 id=shelf on=1 brightness=120 color=ff800000 kelvin=0 effect=comet palette=team colors= speed=35 intensity=70 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset=Soir%C3%A9e%20100%25%20%F0%9F%8E%AC cover= shown_brightness=120 colored=0 fading=0 beat=0 playlist= step=0 entry=Soir%C3%A9e%20100%25%20%F0%9F%8E%AC
- call: set_light
  arguments:
    light: cove
    toggle: true
    progress: 4000
    background: [0, 0, 40]
  exchanges:
  - request: set id=1d7440cd-17 epoch=296232370 since=248 light=cove progress=4000 background=000028 on=toggle
    reply: |-
      ok bytes=383 protocol=1 oldest=1 epoch=296232370 rev=249 more=0
      light rev=249 id=cove on=1 brightness=255 color=000000ff kelvin=0 effect=progress palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=4000 background=000028 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=progress
- call: set_light
  arguments: {light: desk_left, kelvin: 2700, effect_step: 1}
  exchanges:
  - request: set id=1d7440cd-18 epoch=296232370 since=249 light=desk_left kelvin=2700 effect_step=1
    reply: |-
      ok bytes=384 protocol=1 oldest=1 epoch=296232370 rev=250 more=0
      light rev=250 id=desk_left on=0 brightness=255 color=ffb45d00 kelvin=2700 effect=candle palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=candle
- call: set_light
  arguments: {light: desk_left, effect: 'off'}
  exchanges:
  - request: set id=1d7440cd-19 epoch=296232370 since=250 light=desk_left effect=off
    reply: |-
      ok bytes=378 protocol=1 oldest=1 epoch=296232370 rev=251 more=0
      light rev=251 id=desk_left on=0 brightness=255 color=ffb45d00 kelvin=2700 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
- call: paint
  arguments:
    light: desk
    pixels:
      0: [255, 0, 0]
      1: [0, 255, 0]
    background: [0, 0, 255]
  exchanges:
  - request: paint id=1d7440cd-20 epoch=296232370 since=251 light=desk runs=0:/wAAAP8A background=0000ff resume=1
    reply: |-
      ok bytes=378 protocol=1 oldest=1 epoch=296232370 rev=252 more=0
      light rev=252 id=desk on=1 brightness=255 color=ffffff00 kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=picture
- call: set_light
  arguments:
    light: nook
    'on': true
    color: [255, 0, 255]
    brightness: 255
  exchanges:
  - request: set id=1d7440cd-21 epoch=296232370 since=252 light=nook on=1 color=ff00ff brightness=255
    reply: |-
      ok bytes=370 protocol=1 oldest=1 epoch=296232370 rev=253 more=0
      light rev=253 id=nook on=1 brightness=255 color=ff00ff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
- call: notify
  arguments:
    light: cove
    color: [255, 0, 0]
    pattern: blink
    duration_ms: 200
    priority: 5
  exchanges:
  - {request: notify id=1d7440cd-22 epoch=296232370 since=253 light=cove color=ff0000 pattern=blink duration_ms=200 priority=5, reply: ok bytes=51 protocol=1 oldest=1 epoch=296232370 rev=253 more=0}
- call: check
  arguments: {strip: cove, show: marker, index: 3, duration_ms: 1000}
  exchanges:
  - {request: check id=1d7440cd-23 epoch=296232370 since=253 strip=cove show=marker index=3 duration_ms=1000, reply: ok bytes=51 protocol=1 oldest=1 epoch=296232370 rev=253 more=0}
- call: check
  arguments: {strip: cove, show: range, first: 1, last: 4}
  exchanges:
  - {request: check id=1d7440cd-24 epoch=296232370 since=253 strip=cove show=range from=1 to=4, reply: ok bytes=51 protocol=1 oldest=1 epoch=296232370 rev=253 more=0}
- call: check
  arguments: {strip: cove, show: none}
  exchanges:
  - {request: check id=1d7440cd-25 epoch=296232370 since=253 strip=cove show=none, reply: ok bytes=51 protocol=1 oldest=1 epoch=296232370 rev=253 more=0}
- call: pictures
  arguments:
    lights: [desk, nook]
    pixels: 10
  exchanges:
  - request: picture lights=desk,nook pixels=10
    reply: |-
      ok bytes=203 protocol=1 oldest=1 epoch=296232370 rev=0 more=0
      picture light=desk length=90 pixels=AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA
      picture light=nook length=20 pixels=AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA
- call: sample
  arguments: {effect: rainbow, pixels: 4, frames: 2, start_ms: 0, step_ms: 100}
  exchanges:
  - request: sample effect=rainbow pixels=4 frames=2 start_ms=0 step_ms=100
    reply: |-
      ok bytes=96 protocol=1 oldest=1 epoch=296232370 rev=0 more=0
      sample pixels=/wAA93MA3roApeQA+wAX+GIA4rEAsN8A
- call: set_light
  arguments: {light: desk, speed: 140}
  exchanges:
  - {request: set id=1d7440cd-26 epoch=296232370 since=253 light=desk speed=140, reply: error code=out_of_range field=speed value=140 message=speed%20must%20be%200%20to%20100 min=0 max=100}
- call: set_light
  arguments: {light: nowhere, 'on': true}
  exchanges:
  - {request: set id=1d7440cd-27 epoch=296232370 since=253 light=nowhere on=1, reply: error code=not_found field=light value=nowhere message=light%20is%20not%20one%20of%20this%20board's}
- call: dismiss_damage
  arguments: {}
  exchanges:
  - {request: dismiss id=1d7440cd-28 epoch=296232370 since=253, reply: ok bytes=51 protocol=1 oldest=1 epoch=296232370 rev=253 more=0}
- call: raw
  arguments: {request: clock}
  exchanges:
  - request: clock
    reply: |-
      ok bytes=94 protocol=1 oldest=1 epoch=296232370 rev=0 more=0
      clock uptime_us=88619 shared_us=0 rate_ppb=0
- call: raw
  arguments: {request: clock uptime_us=0 shared_us=1790000000000000 rate_ppb=-39800}
  exchanges:
  - request: clock uptime_us=0 shared_us=1790000000000000 rate_ppb=-39800
    reply: |-
      ok bytes=114 protocol=1 oldest=1 epoch=296232370 rev=0 more=0
      clock uptime_us=88732 shared_us=1790000000088728 rate_ppb=-39800
- call: raw
  arguments: {request: sync epoch=0 since=0 wait_ms=10}
  exchanges:
  - request: sync epoch=0 since=0 wait_ms=10
    reply: |-
      ok bytes=3891 protocol=1 oldest=1 epoch=296232370 rev=17 more=1
      board rev=1 version=0.2.0 model=ESP32 max_current_ma=20000 commands=sync,set,paint,notify,configure,save_zone,remove_zone,reset_zones,save_preset,remove_preset,save_palette,remove_palette,check,import,dismiss,picture,sample,export,painting,whites,put,get,memory,put_preset,rename_preset,save_playlist,remove_playlist,clock,paint_canvas,set_shape,save_effect,remove_effect,draft,live patterns=solid,blink,pulse,sweep min_kelvin=2000 max_kelvin=6500 max_zones=32 max_presets=32 max_palettes=16 max_colors=16 max_name=64 max_request=8192 features=rules,dimming,white_paint,stream_settings,memory,blobs,colors,library,playlists,clock,joined,gaps,shapes,walk,text,programs max_look_colors=8 max_bodies=64 max_playlists=16 max_steps=64 max_effects=32
      chip rev=2 key=MYCHIP label=MYCHIP bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,6400 margin_ps=50000
      chip rev=3 key=SLOWER label=SLOWER bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=22,51,51,22,24000 margin_ps=75000
      chip rev=4 key=BZ1815 label=BZ1815 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,16000 margin_ps=100000
      chip rev=5 key=SK6812 label=SK6812%20(RGB) bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=650 gains_ua= resolution_hz=80000000 ticks=24,72,54,42,16000 margin_ps=75000
      chip rev=6 key=SK6812-012 label=SK6812-012 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=650 gains_ua= resolution_hz=80000000 ticks=24,72,64,32,6400 margin_ps=100000
      chip rev=7 key=SK6812-RGBW label=SK6812%20(RGBW) bits=8 color_order=GRBW voltage_mv=5000 channel_ua=10000 idle_ua=1000 gains_ua= resolution_hz=80000000 ticks=24,72,48,48,6400 margin_ps=150000
      chip rev=8 key=TX1812 label=TX1812 bits=8 color_order=GRB voltage_mv=5000 channel_ua=20000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,49,48,25,6400 margin_ps=32500
      chip rev=9 key=TX1816 label=TX1816 bits=16 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=800 gains_ua=710,1070,1460,1810,2180,2550,2940,3300,3630,3980,4360,4740,5110,5480,5870,6240,6470,6830,7220,7600,7960,8340,8730,9080,9400,9770,10150,10540,10900,11270,11670,12000 resolution_hz=80000000 ticks=19,38,38,19,6400 margin_ps=37500
      chip rev=10 key=TZ2812 label=TZ2812 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=22,51,51,22,6400 margin_ps=75000
      chip rev=11 key=WS2811 label=WS2811%20(12%20V) bits=8 color_order=RGB voltage_mv=12000 channel_ua=18500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=23,77,50,50,22400 margin_ps=37500
      chip rev=12 key=WS2811-5V label=WS2811%20(5%20V) bits=8 color_order=RGB voltage_mv=5000 channel_ua=18500 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=23,77,50,50,22400 margin_ps=37500
      chip rev=13 key=WS2811-V2 label=WS2811%20V2%20(12%20V) bits=8 color_order=RGB voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=14 key=WS2812B label=WS2812B bits=8 color_order=GRB voltage_mv=5000 channel_ua=15000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=25,57,64,47,22400 margin_ps=7500
      chip rev=15 key=WS2812B-CLASSIC label=WS2812B%20(classic) bits=8 color_order=GRB voltage_mv=5000 channel_ua=15000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=32,68,64,36,4000 margin_ps=150000
      chip rev=16 key=WS2812B-V5 label=WS2812B-V5 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=24,53,63,53,22400 margin_ps=80000
      chip rev=17 key=WS2813 label=WS2813 bits=8 color_order=GRB voltage_mv=5000 channel_ua=18000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=27,73,70,50,24000 margin_ps=37500
- call: configure
  arguments:
    strip: stairs
    settings: {gaps: '6-7,28-28', ddp_untyped: rgbw, ddp_wakes: false}
  exchanges:
  - request: configure id=1d7440cd-29 epoch=296232370 since=253 gaps=6-7,28-28 ddp_untyped=rgbw ddp_wakes=0 strip=stairs
    reply: |-
      ok bytes=570 protocol=1 oldest=1 epoch=296232370 rev=254 more=0
      strip rev=254 id=stairs name=Stairs pin=21 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=14051 fault=0 chip=TZ2812 pixels=30 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=rgbw ddp_wakes=0 ddp_full=1 ddp_timeout_ms=5000 gaps=6-7,28-28 changed=ddp_untyped,ddp_wakes,gaps dither_bits=3 frame_us=738 refill_ns=29200
- call: configure
  arguments:
    strip: stairs
    settings: {ddp_full: false, ddp_timeout_ms: 0}
  exchanges:
  - request: configure id=1d7440cd-30 epoch=296232370 since=254 ddp_full=0 ddp_timeout_ms=0 strip=stairs
    reply: |-
      ok bytes=591 protocol=1 oldest=1 epoch=296232370 rev=255 more=0
      strip rev=255 id=stairs name=Stairs pin=21 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=14051 fault=0 chip=TZ2812 pixels=30 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=rgbw ddp_wakes=0 ddp_full=0 ddp_timeout_ms=0 gaps=6-7,28-28 changed=ddp_untyped,ddp_wakes,ddp_full,ddp_timeout_ms,gaps dither_bits=3 frame_us=738 refill_ns=29200
- call: memory
  arguments: {}
  exchanges:
  - request: memory
    reply: |-
      ok bytes=71 protocol=1 oldest=1 epoch=296232370 rev=0 more=0
      memory counted=228684
- call: forget_held
  arguments: {}
  exchanges:
  - request: dismiss id=1d7440cd-31 epoch=296232370 since=255 held=1
    reply: |-
      ok bytes=299 protocol=1 oldest=1 epoch=296232370 rev=256 more=0
      storage rev=256 state=ok saves=0 lineage=1486272647 started=296232363 edits=0 flash_bytes=458752 flash_room=163840 flash_used=1401 held_strips= held_zones=0 held_presets=0 held_palettes=0 held_playlists=0 pictures= unsaved_pictures= held_effects=0
- call: set_light
  arguments:
    light: stairs
    change: {run: script}
    transition_ms: 0
    'on': true
    effect: comet
    tuning: own
    speed: 81
    intensity: 19
  exchanges:
  - request: set id=1d7440cd-32 epoch=296232370 since=256 light=stairs transition_ms=0 on=1 effect=comet tuning=own speed=81 intensity=19 rules=1 run=478250810
    reply: |-
      ok bytes=376 protocol=1 oldest=1 epoch=296232370 rev=257 more=0
      light rev=257 id=stairs on=1 brightness=255 color=ffffff00 kelvin=0 effect=comet palette=default colors= speed=81 intensity=19 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=comet
- call: set_light
  arguments:
    light: stairs
    change: {}
    transition_ms: 0
    speed_step: 5
  exchanges:
  - request: set id=1d7440cd-33 epoch=296232370 since=257 light=stairs transition_ms=0 speed_step=5 rules=1
    reply: |-
      ok bytes=376 protocol=1 oldest=1 epoch=296232370 rev=258 more=0
      light rev=258 id=stairs on=1 brightness=255 color=ffffff00 kelvin=0 effect=comet palette=default colors= speed=86 intensity=19 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=comet
- call: set_light
  arguments:
    light: stairs
    change: {}
    transition_ms: 0
    effect: fire
    tuning: own
  exchanges:
  - request: set id=1d7440cd-34 epoch=296232370 since=258 light=stairs transition_ms=0 effect=fire tuning=own rules=1
    reply: |-
      ok bytes=374 protocol=1 oldest=1 epoch=296232370 rev=259 more=0
      light rev=259 id=stairs on=1 brightness=255 color=ffffff00 kelvin=0 effect=fire palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=fire
- call: set_light
  arguments:
    light: stairs
    change: {}
    transition_ms: 0
    brightness_step: -255
    step_off: true
  exchanges:
  - request: set id=1d7440cd-35 epoch=296232370 since=259 light=stairs transition_ms=0 brightness_step=-255 step_off=1 rules=1
    reply: |-
      ok bytes=374 protocol=1 oldest=1 epoch=296232370 rev=260 more=0
      light rev=260 id=stairs on=0 brightness=255 color=ffffff00 kelvin=0 effect=fire palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=fire
- call: set_light
  arguments:
    light: stairs
    change: {}
    transition_ms: 0
    'on': true
    brightness: 255
  exchanges:
  - request: set id=1d7440cd-36 epoch=296232370 since=260 light=stairs transition_ms=0 on=1 brightness=255 rules=1
    reply: |-
      ok bytes=374 protocol=1 oldest=1 epoch=296232370 rev=261 more=0
      light rev=261 id=stairs on=1 brightness=255 color=ffffff00 kelvin=0 effect=fire palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=fire
- call: set_light
  arguments:
    light: stairs
    change: {}
    transition_ms: 0
    dim: up
    dim_rate: 50
  exchanges:
  - {request: set id=1d7440cd-37 epoch=296232370 since=261 light=stairs transition_ms=0 dim=up dim_rate=50 rules=1, reply: ok bytes=51 protocol=1 oldest=1 epoch=296232370 rev=261 more=0}
- call: set_light
  arguments:
    light: stairs
    change: {}
    transition_ms: 0
    dim: stop
  exchanges:
  - {request: set id=1d7440cd-38 epoch=296232370 since=261 light=stairs transition_ms=0 dim=stop rules=1, reply: ok bytes=51 protocol=1 oldest=1 epoch=296232370 rev=261 more=0}
- call: set_light
  arguments:
    light: stairs
    change: {}
    transition_ms: 0
    effect: stream
  exchanges:
  - {request: set id=1d7440cd-39 epoch=296232370 since=261 light=stairs transition_ms=0 effect=stream rules=1, reply: ok bytes=51 protocol=1 oldest=1 epoch=296232370 rev=261 more=0}
- call: notify
  arguments:
    light: stairs
    duration_ms: 100
    flash: true
    slice: {canvas: 100, offset: 36, backwards: true}
    at_us: 1790000000000000
  exchanges:
  - {request: notify id=1d7440cd-40 epoch=296232370 since=261 light=stairs flash=1 duration_ms=100 at_us=1790000000000000 canvas=100 offset=36 backwards=1, reply: ok bytes=51 protocol=1 oldest=1 epoch=296232370 rev=261 more=0}
- call: set_light
  arguments:
    light: tree
    change:
      with_on: [star]
      with_off: [tip]
      restores: true
      keep: [speed]
    transition_ms: 0
    'on': true
  exchanges:
  - request: set id=1d7440cd-41 epoch=296232370 since=261 light=tree transition_ms=0 on=1 rules=1 restores=1 keep=speed with_on=star with_off=tip
    reply: |-
      ok bytes=370 protocol=1 oldest=1 epoch=296232370 rev=262 more=0
      light rev=262 id=tree on=1 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
- call: set_light
  arguments:
    light: cove
    change: {}
    transition_ms: 0
    effect: comet
    tuning: own
    speed: 22
  exchanges:
  - request: set id=1d7440cd-42 epoch=296232370 since=262 light=cove transition_ms=0 effect=comet tuning=own speed=22 rules=1
    reply: |-
      ok bytes=377 protocol=1 oldest=1 epoch=296232370 rev=263 more=0
      light rev=263 id=cove on=1 brightness=255 color=000000ff kelvin=0 effect=comet palette=default colors= speed=22 intensity=50 backdrop= reverse=0 direction=auto progress=4000 background=000028 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=comet
- call: set_light
  arguments:
    light: cove
    change: {}
    transition_ms: 0
    progress: 4000
    background: [0, 0, 40]
    progress_direction: wire
    progress_reverse: true
  exchanges:
  - request: set id=1d7440cd-43 epoch=296232370 since=263 light=cove transition_ms=0 progress=4000 background=000028 progress_direction=wire progress_reverse=1 rules=1
    reply: |-
      ok bytes=383 protocol=1 oldest=1 epoch=296232370 rev=264 more=0
      light rev=264 id=cove on=1 brightness=255 color=000000ff kelvin=0 effect=progress palette=default colors= speed=22 intensity=50 backdrop= reverse=0 direction=auto progress=4000 background=000028 progress_reverse=1 progress_direction=wire preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=progress
- call: set_light
  arguments:
    light: desk_left
    change: {run: waiting}
    transition_ms: 0
    speed: 12
  exchanges:
  - request: set id=1d7440cd-44 epoch=296232370 since=264 light=desk_left transition_ms=0 speed=12 rules=1 run=1759153582
    reply: |-
      ok bytes=378 protocol=1 oldest=1 epoch=296232370 rev=265 more=0
      light rev=265 id=desk_left on=0 brightness=255 color=ffb45d00 kelvin=2700 effect=off palette=default colors= speed=12 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
- call: save_palette
  arguments:
    key: flag
    label: Flag
    colors:
    - [255, 0, 0]
    - [0, 0, 255]
    positions: [0, 50]
    hard: true
  exchanges:
  - request: save_palette id=1d7440cd-45 epoch=296232370 since=265 key=flag label=Flag colors=ff0000,0000ff positions=0,50 hard=1
    reply: |-
      ok bytes=148 protocol=1 oldest=1 epoch=296232370 rev=266 more=0
      palette rev=266 key=flag label=Flag colors=ff0000,0000ff custom=1 positions=0,50 hard=1 origin=0
- call: save_palette
  arguments:
    key: lent
    label: Lent
    colors:
    - [0, 255, 0]
    origin: 4321
  exchanges:
  - request: save_palette id=1d7440cd-46 epoch=296232370 since=266 key=lent label=Lent colors=00ff00 origin=4321
    reply: |-
      ok bytes=140 protocol=1 oldest=1 epoch=296232370 rev=267 more=0
      palette rev=267 key=lent label=Lent colors=00ff00 custom=1 positions= hard=0 origin=4321
- call: set_light
  arguments:
    light: panel
    change: {}
    transition_ms: 0
    'on': true
    brightness: 90
    effect: comet
    colors:
    - [255, 0, 0]
    - [0, 0, 255]
    backdrop: [0, 9, 0]
    reverse: true
  exchanges:
  - request: set id=1d7440cd-47 epoch=296232370 since=267 light=panel transition_ms=0 on=1 brightness=90 effect=comet colors=ff0000,0000ff backdrop=000900 reverse=1 rules=1
    reply: |-
      ok bytes=392 protocol=1 oldest=1 epoch=296232370 rev=268 more=0
      light rev=268 id=panel on=1 brightness=90 color=ffffff00 kelvin=0 effect=comet palette=default colors=ff0000,0000ff speed=50 intensity=50 backdrop=000900 reverse=1 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=90 colored=0 fading=0 beat=0 playlist= step=0 entry=comet
- call: set_light
  arguments:
    light: panel
    change: {}
    transition_ms: 0
    palette: own_colors
    direction: up
  exchanges:
  - request: set id=1d7440cd-48 epoch=296232370 since=268 light=panel transition_ms=0 palette=own_colors direction=up rules=1
    reply: |-
      ok bytes=390 protocol=1 oldest=1 epoch=296232370 rev=269 more=0
      light rev=269 id=panel on=1 brightness=90 color=ffffff00 kelvin=0 effect=comet palette=default colors=ff0000,0000ff speed=50 intensity=50 backdrop=000900 reverse=1 direction=up progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=90 colored=0 fading=0 beat=0 playlist= step=0 entry=comet
- call: save_preset
  arguments: {light: panel, name: Twilight, with_brightness: true}
  exchanges:
  - request: save_preset id=1d7440cd-49 epoch=296232370 since=269 light=panel name=Twilight with_brightness=1
    reply: |-
      ok bytes=602 protocol=1 oldest=1 epoch=296232370 rev=271 more=0
      preset rev=270 name=Twilight color=ffffff00 kelvin=0 effect=comet palette=default colors=ff0000,0000ff speed=50 intensity=50 backdrop=000900 reverse=1 direction=up brightness=90 zones=0 blob= origin=0
      light rev=271 id=panel on=1 brightness=90 color=ffffff00 kelvin=0 effect=comet palette=default colors=ff0000,0000ff speed=50 intensity=50 backdrop=000900 reverse=1 direction=up progress=0 background=000000 progress_reverse=0 progress_direction=auto preset=Twilight cover= shown_brightness=90 colored=0 fading=0 beat=0 playlist= step=0 entry=Twilight
- call: save_zone
  arguments: {zone: ledge, strip: cove, name: Ledge, first: 20, last: 29}
  exchanges:
  - request: save_zone id=1d7440cd-50 epoch=296232370 since=271 zone=ledge strip=cove name=Ledge from=20 to=29
    reply: |-
      ok bytes=457 protocol=1 oldest=1 epoch=296232370 rev=273 more=0
      zone rev=272 id=ledge strip=cove name=Ledge from=20 to=29 layout=plain order=1 yaml=0
      light rev=273 id=ledge on=0 brightness=255 color=000000ff kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
- call: paint
  arguments:
    light: ledge
    pixels:
      0: [0, 0, 0, 255]
      1: [255, 0, 0]
    transition_ms: 0
    change: {}
  exchanges:
  - request: paint id=1d7440cd-51 epoch=296232370 since=273 light=ledge runs=0:AAAA//8AAAA= transition_ms=0 channels=4 resume=1 rules=1
    reply: |-
      ok bytes=379 protocol=1 oldest=1 epoch=296232370 rev=274 more=0
      light rev=274 id=ledge on=1 brightness=255 color=000000ff kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=picture
- call: paint
  arguments:
    light: star
    pixels:
      1: [255, 0, 0]
    transition_ms: 0
    change:
      with_off: [tip]
  exchanges:
  - request: paint id=1d7440cd-52 epoch=296232370 since=274 light=star runs=1:/wAA transition_ms=0 resume=1 rules=1 with_off=tip
    reply: |-
      ok bytes=378 protocol=1 oldest=1 epoch=296232370 rev=275 more=0
      light rev=275 id=star on=1 brightness=255 color=ffffff00 kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=picture
- call: set_light
  arguments:
    light: tip
    change: {}
    transition_ms: 0
    'on': true
    effect: fire
    brightness: 70
  exchanges:
  - request: set id=1d7440cd-53 epoch=296232370 since=275 light=tip transition_ms=0 on=1 effect=fire brightness=70 rules=1
    reply: |-
      ok bytes=369 protocol=1 oldest=1 epoch=296232370 rev=276 more=0
      light rev=276 id=tip on=1 brightness=70 color=ffffff00 kelvin=0 effect=fire palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=70 colored=0 fading=0 beat=0 playlist= step=0 entry=fire
- call: save_preset
  arguments: {light: tree, name: Whole tree, with_brightness: true, with_zones: true}
  exchanges:
  - request: save_preset id=1d7440cd-54 epoch=296232370 since=276 light=tree name=Whole%20tree with_brightness=1 with_zones=1
    reply: |-
      ok bytes=1276 protocol=1 oldest=1 epoch=296232370 rev=280 more=0
      preset rev=277 name=Whole%20tree color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto brightness=255 zones=1 blob=4eed01475e28-300 origin=0
      light rev=278 id=tree on=1 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset=Whole%20tree cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=Whole%20tree
      light rev=279 id=star on=1 brightness=255 color=ffffff00 kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset=Whole%20tree cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=Whole%20tree
      light rev=280 id=tip on=1 brightness=70 color=ffffff00 kelvin=0 effect=fire palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset=Whole%20tree cover= shown_brightness=70 colored=0 fading=0 beat=0 playlist= step=0 entry=Whole%20tree
- call: put_preset
  arguments:
    preset:
      name: Segments
      effect: 'off'
      palette: default
      color: [255, 0, 0]
      kelvin: 0
      speed: 50
      intensity: 50
    body: !!binary |
      cGFydCBpZD1oYWxsIG5hbWU9SGFsbCBwaXhlbHM9MTAwIG9uPTEgYnJpZ2h0bmVzcz0yMDAgem9u
      ZXM9MSBzaG93bj0yMDAgam9pbmVkPTc3CnBhcnQgaWQ9c3RhciBuYW1lPVN0YXIgcGl4ZWxzPTQg
      ZnJvbT02MCB0bz02MyBsYXlvdXQ9cGxhaW4gYnJpZ2h0bmVzcz0xMDAgZWZmZWN0PXNub3cKcGFy
      dCBpZD1lbHNld2hlcmUgbmFtZT1FbHNld2hlcmUgcGl4ZWxzPTkgZnJvbT0wIHRvPTggbGF5b3V0
      PXBsYWluIGVmZmVjdD1maXJlCg==
  exchanges:
  - {request: put id=1d7440cd-55 epoch=296232370 since=280 blob=9bbefa6486bf-247 offset=0 data=cGFydCBpZD1oYWxsIG5hbWU9SGFsbCBwaXhlbHM9MTAwIG9uPTEgYnJpZ2h0bmVzcz0yMDAgem9uZXM9MSBzaG93bj0yMDAgam9pbmVkPTc3CnBhcnQgaWQ9c3RhciBuYW1lPVN0YXIgcGl4ZWxzPTQgZnJvbT02MCB0bz02MyBsYXlvdXQ9cGxhaW4gYnJpZ2h0bmVzcz0xMDAgZWZmZWN0PXNub3cKcGFydCBpZD1lbHNld2hlcmUgbmFtZT1FbHNld2hlcmUgcGl4ZWxzPTkgZnJvbT0wIHRvPTggbGF5b3V0PXBsYWluIGVmZmVjdD1maXJlCg==, reply: ok bytes=51 protocol=1 oldest=1 epoch=296232370 rev=280 more=0}
  - request: put_preset id=1d7440cd-56 epoch=296232370 since=280 name=Segments effect=off palette=default speed=50 intensity=50 color=ff000000 blob=9bbefa6486bf-247
    reply: |-
      ok bytes=248 protocol=1 oldest=1 epoch=296232370 rev=281 more=0
      preset rev=281 name=Segments color=ff000000 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto brightness=0 zones=1 blob=9bbefa6486bf-247 origin=0
- call: set_light
  arguments:
    light: tree
    change:
      beat: ''
      at_us: 1790000000000000
      membership:
        joined: 77
        slice: {canvas: 100, offset: 36, backwards: true}
        stamp: 4
    transition_ms: 0
    'on': true
    preset: Segments
  exchanges:
  - request: set id=1d7440cd-57 epoch=296232370 since=281 light=tree transition_ms=0 on=1 preset=Segments rules=1 at_us=1790000000000000 joined=77 canvas=100 offset=36 backwards=1 stamp=4
    reply: |-
      ok bytes=1105 protocol=1 oldest=1 epoch=296232370 rev=284 more=0
      light rev=282 id=tree on=1 brightness=255 color=ff000000 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset=Segments cover= shown_brightness=255 colored=1 fading=0 beat=0 joined=77 canvas=100 offset=36 backwards=1 stamp=4 playlist= step=0 entry=Segments
      light rev=283 id=star on=1 brightness=128 color=ffffff00 kelvin=0 effect=snow palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset=Segments cover= shown_brightness=128 colored=0 fading=0 beat=0 playlist= step=0 entry=Segments
      light rev=284 id=tip on=0 brightness=70 color=ffffff00 kelvin=0 effect=fire palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset=Whole%20tree cover= shown_brightness=70 colored=0 fading=0 beat=0 playlist= step=0 entry=Whole%20tree
- call: set_light
  arguments:
    light: tree
    change: {}
    transition_ms: 0
    'on': true
    preset: Whole tree
  exchanges:
  - request: set id=1d7440cd-58 epoch=296232370 since=284 light=tree transition_ms=0 on=1 preset=Whole%20tree rules=1
    reply: |-
      ok bytes=1081 protocol=1 oldest=1 epoch=296232370 rev=287 more=0
      light rev=285 id=tree on=1 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset=Whole%20tree cover= shown_brightness=255 colored=1 fading=0 beat=0 stamp=4 playlist= step=0 entry=Whole%20tree
      light rev=286 id=star on=1 brightness=255 color=ffffff00 kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset=Whole%20tree cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=Whole%20tree
      light rev=287 id=tip on=1 brightness=70 color=ffffff00 kelvin=0 effect=fire palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset=Whole%20tree cover= shown_brightness=70 colored=0 fading=0 beat=0 playlist= step=0 entry=Whole%20tree
- call: put_blob
  arguments:
    data: !!binary |
      /wAAAP8AAAD/
  exchanges:
  - {request: put id=1d7440cd-59 epoch=296232370 since=287 blob=f537988a47de-9 offset=0 data=/wAAAP8AAAD/, reply: ok bytes=51 protocol=1 oldest=1 epoch=296232370 rev=287 more=0}
- call: raw
  arguments: {request: paint light=tip blob=f537988a47de-9 resume=1 transition_ms=0}
  exchanges:
  - {request: paint light=tip blob=f537988a47de-9 resume=1 transition_ms=0, reply: ok bytes=49 protocol=1 oldest=1 epoch=296232370 rev=0 more=0}
- call: get_blob
  arguments: {name: f537988a47de-9}
  exchanges:
  - request: get blob=f537988a47de-9 offset=0
    reply: |-
      ok bytes=79 protocol=1 oldest=1 epoch=296232370 rev=0 more=0
      blob size=9 data=/wAAAP8AAAD/
- call: painting
  arguments: {light: tip}
  exchanges:
  - request: painting light=tip offset=0
    reply: |-
      ok bytes=99 protocol=1 oldest=1 epoch=296232370 rev=0 more=0
      painting length=4 pixels=/wAAAAD/AAAAAP8AAAAAAA==
- call: whites
  arguments:
    light: cove
    kelvins: [2700, 6500]
  exchanges:
  - request: whites light=cove kelvins=2700,6500
    reply: |-
      ok bytes=76 protocol=1 oldest=1 epoch=296232370 rev=0 more=0
      whites pixels=/6QAqACa0v8=
- call: put_preset
  arguments:
    preset:
      name: Lent painting
      effect: picture
      palette: default
      color: [255, 0, 0]
      kelvin: 0
      speed: 50
      intensity: 50
      origin: 4321
    body: !!binary |
      cGFydCBpZD1kZXNrIG5hbWU9RGVzayBwaXhlbHM9MyBvbj0xIGJyaWdodG5lc3M9MjAwIGVmZmVj
      dD1waWN0dXJlCnBpeGVscyBmaXJzdD0wIGNoYW5uZWxzPTMgZGF0YT0vd0FBQVA4QUFBRC8K
  exchanges:
  - request: put id=1d7440cd-60 epoch=296232370 since=287 blob=d6e4902075d4-111 offset=0 data=cGFydCBpZD1kZXNrIG5hbWU9RGVzayBwaXhlbHM9MyBvbj0xIGJyaWdodG5lc3M9MjAwIGVmZmVjdD1waWN0dXJlCnBpeGVscyBmaXJzdD0wIGNoYW5uZWxzPTMgZGF0YT0vd0FBQVA4QUFBRC8K
    reply: |-
      ok bytes=702 protocol=1 oldest=1 epoch=296232370 rev=289 more=0
      light rev=288 id=tree on=1 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 stamp=4 playlist= step=0 entry=off
      light rev=289 id=tip on=1 brightness=70 color=ffffff00 kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=70 colored=0 fading=0 beat=0 playlist= step=0 entry=picture
  - request: put_preset id=1d7440cd-61 epoch=296232370 since=289 name=Lent%20painting effect=picture palette=default speed=50 intensity=50 color=ff000000 origin=4321 blob=d6e4902075d4-111
    reply: |-
      ok bytes=262 protocol=1 oldest=1 epoch=296232370 rev=290 more=0
      preset rev=290 name=Lent%20painting color=ff000000 kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto brightness=0 zones=0 blob=d6e4902075d4-111 origin=4321
- call: save_playlist
  arguments:
    name: Mixed
    steps:
    - {effect: snow, duration_ms: 3600000}
    - {preset: Twilight, duration_ms: 3600000}
  exchanges:
  - {request: put id=1d7440cd-62 epoch=296232370 since=290 blob=509b0339c5b6-78 offset=0 data=c3RlcCBlZmZlY3Q9c25vdyBkdXJhdGlvbl9tcz0zNjAwMDAwCnN0ZXAgcHJlc2V0PVR3aWxpZ2h0IGR1cmF0aW9uX21zPTM2MDAwMDAK, reply: ok bytes=51 protocol=1 oldest=1 epoch=296232370 rev=290 more=0}
  - request: save_playlist id=1d7440cd-63 epoch=296232370 since=290 name=Mixed blob=509b0339c5b6-78
    reply: |-
      ok bytes=156 protocol=1 oldest=1 epoch=296232370 rev=291 more=0
      playlist rev=291 name=Mixed blob=509b0339c5b6-78 steps=2 duration_ms=7200000 shuffle=0 end=loop origin=0
- call: set_light
  arguments:
    light: panel
    change: {beat: playlist, at_us: 1790000000000000}
    transition_ms: 0
    playlist: Mixed
  exchanges:
  - request: set id=1d7440cd-64 epoch=296232370 since=291 light=panel transition_ms=0 playlist=Mixed rules=1 beat=3615625517 at_us=1790000000000000
    reply: |-
      ok bytes=412 protocol=1 oldest=1 epoch=296232370 rev=292 more=0
      light rev=292 id=panel on=1 brightness=90 color=ffffff00 kelvin=0 effect=snow palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=90 colored=0 fading=0 beat=3615625517 start_us=1790000000000000 playlist=Mixed step=0 entry=Mixed
- call: set_light
  arguments:
    light: panel
    change: {at_us: 1790000000000000}
    transition_ms: 0
    effect_step: 1
  exchanges:
  - request: set id=1d7440cd-65 epoch=296232370 since=292 light=panel transition_ms=0 effect_step=1 rules=1 at_us=1790000000000000
    reply: |-
      ok bytes=403 protocol=1 oldest=1 epoch=296232370 rev=293 more=0
      light rev=293 id=panel on=1 brightness=90 color=ffffff00 kelvin=0 effect=comet palette=default colors=ff0000,0000ff speed=50 intensity=50 backdrop=000900 reverse=1 direction=up progress=0 background=000000 progress_reverse=0 progress_direction=auto preset=Twilight cover= shown_brightness=90 colored=0 fading=0 beat=0 playlist=Mixed step=1 entry=Mixed
- call: remove_preset
  arguments: {name: Twilight}
  exchanges:
  - {request: remove_preset id=1d7440cd-66 epoch=296232370 since=293 name=Twilight, reply: error code=in_use field=name value=Twilight message=name%20is%20that%20of%20a%20step%20of%20the%20playlist%20Mixed playlist=Mixed}
- call: rename_preset
  arguments: {name: Twilight, to: Dusk}
  exchanges:
  - request: rename_preset id=1d7440cd-67 epoch=296232370 since=293 name=Twilight to=Dusk
    reply: |-
      ok bytes=3891 protocol=1 oldest=1 epoch=296232371 rev=17 more=1
      board rev=1 version=0.2.0 model=ESP32 max_current_ma=20000 commands=sync,set,paint,notify,configure,save_zone,remove_zone,reset_zones,save_preset,remove_preset,save_palette,remove_palette,check,import,dismiss,picture,sample,export,painting,whites,put,get,memory,put_preset,rename_preset,save_playlist,remove_playlist,clock,paint_canvas,set_shape,save_effect,remove_effect,draft,live patterns=solid,blink,pulse,sweep min_kelvin=2000 max_kelvin=6500 max_zones=32 max_presets=32 max_palettes=16 max_colors=16 max_name=64 max_request=8192 features=rules,dimming,white_paint,stream_settings,memory,blobs,colors,library,playlists,clock,joined,gaps,shapes,walk,text,programs max_look_colors=8 max_bodies=64 max_playlists=16 max_steps=64 max_effects=32
      chip rev=2 key=MYCHIP label=MYCHIP bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,6400 margin_ps=50000
      chip rev=3 key=SLOWER label=SLOWER bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=22,51,51,22,24000 margin_ps=75000
      chip rev=4 key=BZ1815 label=BZ1815 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,16000 margin_ps=100000
      chip rev=5 key=SK6812 label=SK6812%20(RGB) bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=650 gains_ua= resolution_hz=80000000 ticks=24,72,54,42,16000 margin_ps=75000
      chip rev=6 key=SK6812-012 label=SK6812-012 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=650 gains_ua= resolution_hz=80000000 ticks=24,72,64,32,6400 margin_ps=100000
      chip rev=7 key=SK6812-RGBW label=SK6812%20(RGBW) bits=8 color_order=GRBW voltage_mv=5000 channel_ua=10000 idle_ua=1000 gains_ua= resolution_hz=80000000 ticks=24,72,48,48,6400 margin_ps=150000
      chip rev=8 key=TX1812 label=TX1812 bits=8 color_order=GRB voltage_mv=5000 channel_ua=20000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,49,48,25,6400 margin_ps=32500
      chip rev=9 key=TX1816 label=TX1816 bits=16 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=800 gains_ua=710,1070,1460,1810,2180,2550,2940,3300,3630,3980,4360,4740,5110,5480,5870,6240,6470,6830,7220,7600,7960,8340,8730,9080,9400,9770,10150,10540,10900,11270,11670,12000 resolution_hz=80000000 ticks=19,38,38,19,6400 margin_ps=37500
      chip rev=10 key=TZ2812 label=TZ2812 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=22,51,51,22,6400 margin_ps=75000
      chip rev=11 key=WS2811 label=WS2811%20(12%20V) bits=8 color_order=RGB voltage_mv=12000 channel_ua=18500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=23,77,50,50,22400 margin_ps=37500
      chip rev=12 key=WS2811-5V label=WS2811%20(5%20V) bits=8 color_order=RGB voltage_mv=5000 channel_ua=18500 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=23,77,50,50,22400 margin_ps=37500
      chip rev=13 key=WS2811-V2 label=WS2811%20V2%20(12%20V) bits=8 color_order=RGB voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=14 key=WS2812B label=WS2812B bits=8 color_order=GRB voltage_mv=5000 channel_ua=15000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=25,57,64,47,22400 margin_ps=7500
      chip rev=15 key=WS2812B-CLASSIC label=WS2812B%20(classic) bits=8 color_order=GRB voltage_mv=5000 channel_ua=15000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=32,68,64,36,4000 margin_ps=150000
      chip rev=16 key=WS2812B-V5 label=WS2812B-V5 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=24,53,63,53,22400 margin_ps=80000
      chip rev=17 key=WS2813 label=WS2813 bits=8 color_order=GRB voltage_mv=5000 channel_ua=18000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=27,73,70,50,24000 margin_ps=37500
  - request: sync epoch=296232371 since=17
    reply: |-
      ok bytes=3946 protocol=1 oldest=1 epoch=296232371 rev=42 more=1
      chip rev=18 key=WS2813-2016 label=WS2813%20(2016) bits=8 color_order=GRB voltage_mv=5000 channel_ua=18000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=30,46,70,30,24000 margin_ps=75000
      chip rev=19 key=WS2813B-V5 label=WS2813B-V5 bits=8 color_order=GRB voltage_mv=5000 channel_ua=16000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=20 key=WS2814 label=WS2814,%20WS2814B%20(12%20V) bits=8 color_order=RGBW voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=21 key=WS2814-24V label=WS2814,%20WS2814B%20(24%20V) bits=8 color_order=RGBW voltage_mv=24000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=22 key=WS2814A label=WS2814A,%20WS2814C%20(12%20V) bits=8 color_order=WRGB voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=23 key=WS2814A-24V label=WS2814A,%20WS2814C%20(24%20V) bits=8 color_order=WRGB voltage_mv=24000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=24 key=WS2815 label=WS2815 bits=8 color_order=GRB voltage_mv=12000 channel_ua=15000 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=24,79,57,55,22400 margin_ps=80000
      chip rev=25 key=WS2815-2017 label=WS2815%20(2017) bits=8 color_order=GRB voltage_mv=12000 channel_ua=15000 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=24,53,87,24,22400 margin_ps=80000
      chip rev=26 key=WS2815B-V1 label=WS2815B-V1 bits=8 color_order=GRB voltage_mv=12000 channel_ua=12000 idle_ua=2000 gains_ua= resolution_hz=80000000 ticks=24,79,57,55,22400 margin_ps=80000
      chip rev=27 key=WS2816B label=WS2816B bits=16 color_order=GRB voltage_mv=5000 channel_ua=20000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=21,79,53,47,22400 margin_ps=57500
      chip rev=28 key=WS2816C label=WS2816C bits=16 color_order=GRB voltage_mv=5000 channel_ua=10500 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=21,79,53,47,22400 margin_ps=57500
      chip rev=29 key=ZH1809 label=ZH1809 bits=8 color_order=RGB voltage_mv=12000 channel_ua=9000 idle_ua=1600 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,6400 margin_ps=50000
      effect rev=30 key=candle label=Candle group=calm palette=candlelight uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=31 key=fire label=Fire group=calm palette=fire uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=32 key=embers label=Embers group=calm palette=embers uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=33 key=lava label=Lava group=calm palette=lava uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=34 key=flicker label=Flicker group=calm palette= uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=35 key=breathe label=Breathe group=calm palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=36 key=pulse label=Pulse group=calm palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=37 key=heartbeat label=Heartbeat group=calm palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=38 key=television label=Television group=calm palette=sky uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=39 key=sunrise label=Sunrise group=calm palette=dawn uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=40 key=sunset label=Sunset group=calm palette=dusk uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=41 key=aurora label=Aurora group=nature palette=aurora uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=42 key=clouds label=Clouds group=nature palette=sky uses=speed,intensity,palette flashes=0 listed=1 plane=0
  - request: sync epoch=296232371 since=42
    reply: |-
      ok bytes=3946 protocol=1 oldest=1 epoch=296232371 rev=72 more=1
      effect rev=43 key=starry_night label=Starry%20night group=nature palette=night uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=44 key=ocean label=Ocean group=nature palette=ocean uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=45 key=shore label=Shore group=nature palette=beach uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=46 key=pool label=Pool group=nature palette=lagoon uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=47 key=forest label=Forest group=nature palette=forest uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=48 key=fireflies label=Fireflies group=nature palette=fireflies uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=49 key=rain label=Rain group=nature palette=ice uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=50 key=snow label=Snow group=nature palette=ice uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=51 key=lightning label=Lightning group=nature palette=storm uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=52 key=horizon label=Horizon group=nature palette=dusk uses=speed,intensity,palette flashes=0 listed=1 plane=1
      effect rev=53 key=rainbow label=Rainbow group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=54 key=color_loop label=Colour%20loop group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=55 key=random label=Random group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=56 key=plasma label=Plasma group=colorful palette=synthwave uses=speed,intensity,palette flashes=1 listed=1 plane=1
      effect rev=57 key=color_waves label=Colour%20waves group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=58 key=satin label=Satin group=colorful palette=rainbow uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=59 key=tumble label=Tumble group=colorful palette=synthwave uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=60 key=weave label=Weave group=colorful palette=neon uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=61 key=mosaic label=Mosaic group=colorful palette=jewels uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=62 key=dissolve label=Dissolve group=colorful palette=candy uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=63 key=kaleidoscope label=Kaleidoscope group=colorful palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=64 key=watercolor label=Watercolour group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=65 key=spiral label=Spiral group=colorful palette=nebula uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=66 key=mandala label=Mandala group=colorful palette=jewels uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=1
      effect rev=67 key=metaballs label=Metaballs group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=68 key=ribbons label=Ribbons group=colorful palette=neon uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=69 key=color_wipe label=Colour%20wipe group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=70 key=sweep label=Sweep group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=71 key=fill label=Fill group=motion palette= uses=speed,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=72 key=comet label=Comet group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
  - request: sync epoch=296232371 since=72
    reply: |-
      ok bytes=3863 protocol=1 oldest=1 epoch=296232371 rev=100 more=1
      effect rev=73 key=comets label=Several%20comets group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=74 key=meteor label=Meteor group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=75 key=train label=Train group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=76 key=caterpillar label=Caterpillar group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=77 key=sine_waves label=Sine%20waves group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=78 key=chase label=Chase group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=79 key=theater_chase label=Theatre%20chase group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=80 key=bands label=Bands group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=81 key=scrolling_picture label=Scrolling%20picture group=motion palette=carnival uses=speed,palette flashes=1 listed=1 plane=0
      effect rev=82 key=scan label=Scan group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=83 key=scanner label=Scanner group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=84 key=double_scanner label=Double%20scanner group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=85 key=ripple label=Ripple group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=86 key=bouncing_balls label=Bouncing%20balls group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=87 key=popcorn label=Popcorn group=motion palette=candy uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=88 key=pendulums label=Pendulums group=motion palette=rainbow uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=89 key=cradle label=Newton's%20cradle group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=90 key=stack label=Stack group=motion palette=retro uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=91 key=traffic label=Traffic group=motion palette=traffic uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=92 key=curtain label=Curtain group=motion palette=lanterns uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=93 key=star_field label=Star%20field group=motion palette=night uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=94 key=tunnel label=Tunnel group=motion palette=synthwave uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=95 key=radar label=Radar group=motion palette=phosphor uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=1
      effect rev=96 key=falling_code label=Falling%20code group=motion palette=phosphor uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=97 key=twinkle label=Twinkle group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=98 key=random_twinkle label=Random%20twinkle group=sparkle palette=rainbow uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=99 key=two_color_twinkle label=Two-colour%20twinkle group=sparkle palette=candy_cane uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=100 key=three_color_twinkle label=Three-colour%20twinkle group=sparkle palette=christmas uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
  - request: sync epoch=296232371 since=100
    reply: |-
      ok bytes=3882 protocol=1 oldest=1 epoch=296232371 rev=130 more=1
      effect rev=101 key=glitter label=Glitter group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=102 key=sheen label=Sheen group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=103 key=fireworks label=Fireworks group=sparkle palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=104 key=strobe label=Strobe group=party palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=105 key=blink label=Blink group=party palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=106 key=siren label=Siren group=party palette=red_and_blue uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=107 key=disco label=Disco group=party palette=neon uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=108 key=equalizer label=Equalizer group=party palette=meter uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=109 key=christmas label=Christmas group=holiday palette=christmas uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=110 key=candy_cane label=Candy%20cane group=holiday palette=candy_cane uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=111 key=icicles label=Icicles group=holiday palette=ice uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=112 key=champagne label=Champagne group=holiday palette=gold uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=113 key=lanterns label=Lanterns group=holiday palette=lanterns uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=114 key=valentine label=Valentine group=holiday palette=roses uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=115 key=easter label=Easter group=holiday palette=pastel uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=116 key=halloween label=Halloween group=holiday palette=halloween uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=117 key=diwali label=Diwali group=holiday palette=diwali uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=118 key=hanukkah label=Hanukkah group=holiday palette=hanukkah uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=119 key=gradient label=Gradient group=still palette=dusk uses=intensity,palette flashes=0 listed=1 plane=0
      effect rev=120 key=stripes label=Stripes group=still palette=retro uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=121 key=spotlights label=Spotlights group=still palette= uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=122 key=fairy_lights label=Fairy%20lights group=still palette=warm_white uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=123 key=marble label=Marble group=still palette=mint uses=intensity,palette flashes=0 listed=1 plane=0
      effect rev=124 key=progress label=Progress group=still palette= uses= flashes=0 listed=0 plane=0
      effect rev=125 key=picture label=Picture group=still palette= uses= flashes=0 listed=0 plane=0
      palette rev=126 key=default label=Effect's%20own colors= custom=0 positions= hard=0 origin=0
      palette rev=127 key=color label=Light's%20colour colors= custom=0 positions= hard=0 origin=0
      palette rev=128 key=rainbow label=Rainbow colors=ff0000,f58a00,d2d200,78f500,00ff14,00e6b4,00aaf0,0032ff,8200fa,dc00be custom=0 positions= hard=0 origin=0
      palette rev=129 key=pastel label=Pastel colors=ff8ca0,ffbe78,f0eb82,87f5a5,82c8ff,c396ff custom=0 positions= hard=0 origin=0
      palette rev=130 key=carnival label=Carnival colors=ff1432,ffb400,0ae65a,0a96ff,c828f0 custom=0 positions= hard=0 origin=0
  - request: sync epoch=296232371 since=130
    reply: |-
      ok bytes=3894 protocol=1 oldest=1 epoch=296232371 rev=164 more=1
      palette rev=131 key=neon label=Neon colors=ff0a96,821eff,00dcf0,8cff0a custom=0 positions= hard=0 origin=0
      palette rev=132 key=jewels label=Jewels colors=dc0a3c,8c14d2,1437eb,00b978,eb9b0a custom=0 positions= hard=0 origin=0
      palette rev=133 key=candy label=Candy colors=ff3c8c,ffc8dc,50e1dc,ffe164,b964ff custom=0 positions= hard=0 origin=0
      palette rev=134 key=retro label=Retro colors=e6411e,f59628,f0d28c,28aa9b,1e5f96 custom=0 positions= hard=0 origin=0
      palette rev=135 key=synthwave label=Synthwave colors=2814dc,8c0fe6,ff1ea0,ff7846,ffc83c custom=0 positions= hard=0 origin=0
      palette rev=136 key=tropical label=Tropical colors=00c8b4,6ee63c,ffd214,ff7823,ff2d73 custom=0 positions= hard=0 origin=0
      palette rev=137 key=fire label=Fire colors=c80a00,ff3200,ff6e00,ffa50a,ffd764 custom=0 positions= hard=0 origin=0
      palette rev=138 key=candlelight label=Candlelight colors=ff5a05,ff8214,ffa537 custom=0 positions= hard=0 origin=0
      palette rev=139 key=embers label=Embers colors=b40500,eb2300,ff5500,ff9114 custom=0 positions= hard=0 origin=0
      palette rev=140 key=lava label=Lava colors=780546,d70a1e,ff4600,ff9600 custom=0 positions= hard=0 origin=0
      palette rev=141 key=gold label=Gold colors=d7730a,ffaa23,ffd278,fff0c8 custom=0 positions= hard=0 origin=0
      palette rev=142 key=warm_white label=Warm%20white colors=ffa550,ffc382,ffdcb4 custom=0 positions= hard=0 origin=0
      palette rev=143 key=dawn label=Dawn colors=d21e14,ff500f,ff9128,ffc878,ffebd2 custom=0 positions= hard=0 origin=0
      palette rev=144 key=dusk label=Dusk colors=281eb4,821ea0,e62850,ff6919,ffb450 custom=0 positions= hard=0 origin=0
      palette rev=145 key=desert label=Desert colors=a53723,dc6932,f0a55a,f5d7a0 custom=0 positions= hard=0 origin=0
      palette rev=146 key=autumn label=Autumn colors=a5140f,e14b05,f59105,dcbe1e,828c14 custom=0 positions= hard=0 origin=0
      palette rev=147 key=citrus label=Citrus colors=ff6400,ffaf00,f0eb1e,82e614 custom=0 positions= hard=0 origin=0
      palette rev=148 key=forest label=Forest colors=056432,149b23,69c819,d2e146,fff0a0 custom=0 positions= hard=0 origin=0
      palette rev=149 key=meadow label=Meadow colors=23b437,9bdc32,ffe646,fff5dc,c882f0 custom=0 positions= hard=0 origin=0
      palette rev=150 key=fireflies label=Fireflies colors=78e60a,c3f014,fad723 custom=0 positions= hard=0 origin=0
      palette rev=151 key=mint label=Mint colors=00a578,3ce1a5,beffe1 custom=0 positions= hard=0 origin=0
      palette rev=152 key=aurora label=Aurora colors=00be8c,0aff5a,28e6a5,5a6ef0,d237dc custom=0 positions= hard=0 origin=0
      palette rev=153 key=ocean label=Ocean colors=0519a0,0050d7,0096dc,14d2d2,c8faff custom=0 positions= hard=0 origin=0
      palette rev=154 key=lagoon label=Lagoon colors=0078af,00b9be,46e6d2,e1fff0 custom=0 positions= hard=0 origin=0
      palette rev=155 key=peacock label=Peacock colors=0f28d2,008ca0,0ac850,8ce63c custom=0 positions= hard=0 origin=0
      palette rev=156 key=beach label=Beach colors=0046c8,00a0d2,5ae6dc,f5ffff,ffb964 custom=0 positions= hard=0 origin=0
      palette rev=157 key=ice label=Ice colors=2355f0,5aa5ff,afdcff,f5faff custom=0 positions= hard=0 origin=0
      palette rev=158 key=sky label=Sky colors=0a78ff,28a0ff,dcdce6,fff0d7 custom=0 positions= hard=0 origin=0
      palette rev=159 key=storm label=Storm colors=28329b,5055be,9b96eb,ebebff custom=0 positions= hard=0 origin=0
      palette rev=160 key=night label=Night colors=0f19aa,4664f0,bed2ff,ffe6b9 custom=0 positions= hard=0 origin=0
      palette rev=161 key=nebula label=Nebula colors=140fb4,6414dc,d21eb4,ff6e8c,64d2ff custom=0 positions= hard=0 origin=0
      palette rev=162 key=lavender label=Lavender colors=5528d2,915af0,cda5ff,f5dcff custom=0 positions= hard=0 origin=0
      palette rev=163 key=orchid label=Orchid colors=780ab4,d20adc,ff28b4,ffb4f0 custom=0 positions= hard=0 origin=0
      palette rev=164 key=blossom label=Blossom colors=eb3778,ff7daa,ffbed2,ffebe6 custom=0 positions= hard=0 origin=0
  - request: sync epoch=296232371 since=164
    reply: |-
      ok bytes=3941 protocol=1 oldest=1 epoch=296232371 rev=202 more=1
      palette rev=165 key=roses label=Roses colors=c30523,ff0f41,ff468c,ffa0be custom=0 positions= hard=0 origin=0
      palette rev=166 key=meter label=Meter colors=00dc32,5aeb00,ffc800,ff1400 custom=0 positions= hard=0 origin=0
      palette rev=167 key=phosphor label=Phosphor colors=00b923,14ff46,d2ffd7 custom=0 positions= hard=0 origin=0
      palette rev=168 key=traffic label=Traffic colors=ff0f05,ff8c0a,ffebc3 custom=0 positions= hard=0 origin=0
      palette rev=169 key=red_and_blue label=Red%20and%20blue colors=ff0505,0a23ff custom=0 positions= hard=0 origin=0
      palette rev=170 key=christmas label=Christmas colors=ff0a0a,05d223,ffb42d custom=0 positions= hard=0 origin=0
      palette rev=171 key=vintage_bulbs label=Vintage%20bulbs colors=f00a05,ff6905,0ab41e,0f32e6 custom=0 positions= hard=0 origin=0
      palette rev=172 key=candy_cane label=Candy%20cane colors=ff0a14,ffebdc custom=0 positions= hard=0 origin=0
      palette rev=173 key=halloween label=Halloween colors=690ad2,ff6400,64f00a custom=0 positions= hard=0 origin=0
      palette rev=174 key=hanukkah label=Hanukkah colors=0f37e6,8cbeff,ffd28c custom=0 positions= hard=0 origin=0
      palette rev=175 key=diwali label=Diwali colors=d70a82,ff4b14,ff9b0a,ffd250 custom=0 positions= hard=0 origin=0
      palette rev=176 key=lanterns label=Lanterns colors=e60505,ff230a,ffa51e custom=0 positions= hard=0 origin=0
      joined rev=177 id=garland name=Garland key=444844161 mode=end_to_end parts=wreath,cone backwards=0,1 spaces=0,4 space_after=0
      joined rev=178 id=twins name=Twins key=1240252215 mode=alike parts=star,tip backwards=0,0 spaces=0,0 space_after=0
      meter rev=181 strip=desk power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      meter rev=183 strip=shelf power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      meter rev=185 strip=cove power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      strip rev=186 id=panel name=Panel pin=19 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=0 fault=0 chip=TZ2812 pixels=64 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed= dither_bits=3 frame_us=1482 refill_ns=29200
      meter rev=187 strip=panel power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      meter rev=189 strip=stairs power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      strip rev=190 id=tree name=Tree pin=22 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=0 fault=0 chip=TZ2812 pixels=44 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps=40-41,43-43 changed= dither_bits=3 frame_us=1044 refill_ns=29200
      meter rev=191 strip=tree power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      zone rev=195 id=wreath strip=tree name=Wreath from=0 to=11 layout=plain order=1 yaml=1
      zone rev=196 id=cone strip=tree name=Cone from=12 to=31 layout=plain order=2 yaml=1
      zone rev=197 id=star strip=tree name=Star from=32 to=35 layout=plain order=3 yaml=1
      zone rev=198 id=tip strip=tree name=Tip from=36 to=39 layout=plain order=4 yaml=1
      shape rev=199 id=panel type=matrix width=8 height=8 start=bottom_left vertical=1 serpentine=0 tile_width=4 tile_height=4 tile_start=top_right tile_vertical=1 tile_serpentine=1 pixels=64 yaml=1 changed=0
      shape rev=200 id=stairs type=steps lengths=12,10,8 start=bottom_right serpentine=1 pixels=30 yaml=1 changed=0
      shape rev=201 id=wreath type=ring rotation=90 counterclockwise=1 pixels=0 yaml=1 changed=0
      shape rev=202 id=cone type=spiral turns=3 start=top_left pixels=0 yaml=1 changed=0
  - request: sync epoch=296232371 since=202
    reply: |-
      ok bytes=3645 protocol=1 oldest=1 epoch=296232371 rev=247 more=1
      shape rev=203 id=star type=map width=3 height=2 blob=9d0e4166c610-16 pixels=4 yaml=1 changed=0
      shape rev=204 id=tip type=ring rotation=0 counterclockwise=0 pixels=0 yaml=1 changed=0
      shape rev=205 id=garland type=matrix width=6 height=6 start=top_left vertical=0 serpentine=1 tile_width=6 tile_height=6 tile_start=top_left tile_vertical=0 tile_serpentine=0 pixels=36 yaml=1 changed=0
      light rev=216 id=wreath on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=217 id=cone on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      strip rev=222 id=desk name=Desk pin=16 max_pixels=120 fitted_pixels=120 ceiling_ma=4000 ddp_port=0 fault=0 chip=TZ2812 pixels=90 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=4000 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=pixels dither_bits=2 frame_us=2052 refill_ns=58400
      strip rev=223 id=cove name=Caf%C3%A9%20"cove"%20%F0%9F%8C%88 pin=18 max_pixels=40 fitted_pixels=40 ceiling_ma=0 ddp_port=0 fault=0 chip=SLOWER pixels=30 skip=2 color_order=RGBW reverse=0 dither=1 ddp=1 max_current_ma=900 gamma_percent=240 red_percent=95 green_percent=85 blue_percent=75 white_percent=65 white_kelvin=4000 gain=0 framing=unconfirmed transition_ms=250 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=chip,pixels,skip,color_order,reverse,dither,max_current_ma,gamma_percent,red_percent,green_percent,blue_percent,white_percent,white_kelvin,transition_ms,power_on dither_bits=3 frame_us=1235 refill_ns=29200
      strip rev=224 id=shelf name=Shelf pin=17 max_pixels=40 fitted_pixels=40 ceiling_ma=0 ddp_port=14050 fault=0 chip=TX1816 pixels=20 skip=0 color_order=GRB reverse=0 dither=1 ddp=0 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=5 framing=header transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=ddp,gain,framing dither_bits=0 frame_us=775 refill_ns=45600
      zone rev=226 id=desk_left strip=desk name=Desk%20left from=0 to=19 layout=plain order=1 yaml=1
      light rev=233 id=desk_right on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      zone rev=235 id=desk_right strip=desk name=Desk%20right from=45 to=59 layout=reversed order=2 yaml=1
      zone rev=236 id=nook strip=desk name=Zo%C3%AB's%20<nook> from=70 to=89 layout=plain order=3 yaml=0
      palette rev=238 key=team label=Home%20team colors=000080,ffd700 custom=1 positions= hard=0 origin=0
      preset rev=242 name=Soir%C3%A9e%20100%25%20%F0%9F%8E%AC color=ff800000 kelvin=0 effect=comet palette=team colors= speed=35 intensity=70 backdrop= reverse=0 direction=auto brightness=0 zones=0 blob= origin=0
  - request: sync epoch=296232371 since=247
    reply: |-
      ok bytes=3853 protocol=1 oldest=1 epoch=296232371 rev=285 more=1
      light rev=248 id=shelf on=1 brightness=120 color=ff800000 kelvin=0 effect=comet palette=team colors= speed=35 intensity=70 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset=Soir%C3%A9e%20100%25%20%F0%9F%8E%AC cover= shown_brightness=120 colored=0 fading=0 beat=0 playlist= step=0 entry=Soir%C3%A9e%20100%25%20%F0%9F%8E%AC
      light rev=252 id=desk on=1 brightness=255 color=ffffff00 kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=picture
      light rev=253 id=nook on=1 brightness=255 color=ff00ff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      strip rev=255 id=stairs name=Stairs pin=21 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=14051 fault=0 chip=TZ2812 pixels=30 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=rgbw ddp_wakes=0 ddp_full=0 ddp_timeout_ms=0 gaps=6-7,28-28 changed=ddp_untyped,ddp_wakes,ddp_full,ddp_timeout_ms,gaps dither_bits=3 frame_us=738 refill_ns=29200
      storage rev=256 state=ok saves=0 lineage=1486272647 started=296232363 edits=0 flash_bytes=458752 flash_room=163840 flash_used=1401 held_strips= held_zones=0 held_presets=0 held_palettes=0 held_playlists=0 pictures= unsaved_pictures= held_effects=0
      light rev=261 id=stairs on=1 brightness=255 color=ffffff00 kelvin=0 effect=fire palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=fire
      light rev=264 id=cove on=1 brightness=255 color=000000ff kelvin=0 effect=progress palette=default colors= speed=22 intensity=50 backdrop= reverse=0 direction=auto progress=4000 background=000028 progress_reverse=1 progress_direction=wire preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=progress
      light rev=265 id=desk_left on=0 brightness=255 color=ffb45d00 kelvin=2700 effect=off palette=default colors= speed=12 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      palette rev=266 key=flag label=Flag colors=ff0000,0000ff custom=1 positions=0,50 hard=1 origin=0
      palette rev=267 key=lent label=Lent colors=00ff00 custom=1 positions= hard=0 origin=4321
      zone rev=272 id=ledge strip=cove name=Ledge from=20 to=29 layout=plain order=1 yaml=0
      light rev=274 id=ledge on=1 brightness=255 color=000000ff kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=picture
      preset rev=277 name=Whole%20tree color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto brightness=255 zones=1 blob=4eed01475e28-300 origin=0
      preset rev=281 name=Segments color=ff000000 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto brightness=0 zones=1 blob=9bbefa6486bf-247 origin=0
  - request: sync epoch=296232371 since=285
    reply: |-
      ok bytes=1907 protocol=1 oldest=1 epoch=296232371 rev=296 more=0
      light rev=286 id=star on=1 brightness=255 color=ffffff00 kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset=Whole%20tree cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=Whole%20tree
      light rev=288 id=tree on=1 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 stamp=4 playlist= step=0 entry=off
      light rev=289 id=tip on=1 brightness=70 color=ffffff00 kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=70 colored=0 fading=0 beat=0 playlist= step=0 entry=picture
      preset rev=290 name=Lent%20painting color=ff000000 kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto brightness=0 zones=0 blob=d6e4902075d4-111 origin=4321
      light rev=293 id=panel on=1 brightness=90 color=ffffff00 kelvin=0 effect=comet palette=default colors=ff0000,0000ff speed=50 intensity=50 backdrop=000900 reverse=1 direction=up progress=0 background=000000 progress_reverse=0 progress_direction=auto preset=Dusk cover= shown_brightness=90 colored=0 fading=0 beat=0 playlist=Mixed step=1 entry=Mixed
      playlist rev=294 name=Mixed blob=0a4b8bcac625-73 steps=2 duration_ms=7200000 shuffle=0 end=loop origin=0
      preset rev=295 name=Dusk color=ffffff00 kelvin=0 effect=comet palette=default colors=ff0000,0000ff speed=50 intensity=50 backdrop=000900 reverse=1 direction=up brightness=90 zones=0 blob= origin=0
- call: set_light
  arguments:
    light: panel
    change: {}
    transition_ms: 0
    effect: 'off'
  exchanges:
  - request: set id=1d7440cd-68 epoch=296232371 since=296 light=panel transition_ms=0 effect=off rules=1
    reply: |-
      ok bytes=386 protocol=1 oldest=1 epoch=296232371 rev=297 more=0
      light rev=297 id=panel on=1 brightness=90 color=ffffff00 kelvin=0 effect=off palette=default colors=ff0000,0000ff speed=50 intensity=50 backdrop=000900 reverse=1 direction=up progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=90 colored=1 fading=0 beat=0 playlist= step=0 entry=off
- call: save_playlist
  arguments:
    name: Advent
    was: Mixed
    steps:
    - {effect: 'off', duration_ms: 500}
    - {preset: Dusk, duration_ms: 3600000}
    shuffle: true
    end: 'off'
    transition_ms: 2000
  exchanges:
  - {request: put id=1d7440cd-69 epoch=296232371 since=297 blob=ade8be942595-69 offset=0 data=c3RlcCBlZmZlY3Q9b2ZmIGR1cmF0aW9uX21zPTUwMApzdGVwIHByZXNldD1EdXNrIGR1cmF0aW9uX21zPTM2MDAwMDAK, reply: ok bytes=51 protocol=1 oldest=1 epoch=296232371 rev=297 more=0}
  - request: save_playlist id=1d7440cd-70 epoch=296232371 since=297 name=Advent shuffle=1 end=off transition_ms=2000 was=Mixed blob=ade8be942595-69
    reply: |-
      ok bytes=3891 protocol=1 oldest=1 epoch=296232372 rev=17 more=1
      board rev=1 version=0.2.0 model=ESP32 max_current_ma=20000 commands=sync,set,paint,notify,configure,save_zone,remove_zone,reset_zones,save_preset,remove_preset,save_palette,remove_palette,check,import,dismiss,picture,sample,export,painting,whites,put,get,memory,put_preset,rename_preset,save_playlist,remove_playlist,clock,paint_canvas,set_shape,save_effect,remove_effect,draft,live patterns=solid,blink,pulse,sweep min_kelvin=2000 max_kelvin=6500 max_zones=32 max_presets=32 max_palettes=16 max_colors=16 max_name=64 max_request=8192 features=rules,dimming,white_paint,stream_settings,memory,blobs,colors,library,playlists,clock,joined,gaps,shapes,walk,text,programs max_look_colors=8 max_bodies=64 max_playlists=16 max_steps=64 max_effects=32
      chip rev=2 key=MYCHIP label=MYCHIP bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,6400 margin_ps=50000
      chip rev=3 key=SLOWER label=SLOWER bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=22,51,51,22,24000 margin_ps=75000
      chip rev=4 key=BZ1815 label=BZ1815 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,16000 margin_ps=100000
      chip rev=5 key=SK6812 label=SK6812%20(RGB) bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=650 gains_ua= resolution_hz=80000000 ticks=24,72,54,42,16000 margin_ps=75000
      chip rev=6 key=SK6812-012 label=SK6812-012 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=650 gains_ua= resolution_hz=80000000 ticks=24,72,64,32,6400 margin_ps=100000
      chip rev=7 key=SK6812-RGBW label=SK6812%20(RGBW) bits=8 color_order=GRBW voltage_mv=5000 channel_ua=10000 idle_ua=1000 gains_ua= resolution_hz=80000000 ticks=24,72,48,48,6400 margin_ps=150000
      chip rev=8 key=TX1812 label=TX1812 bits=8 color_order=GRB voltage_mv=5000 channel_ua=20000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,49,48,25,6400 margin_ps=32500
      chip rev=9 key=TX1816 label=TX1816 bits=16 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=800 gains_ua=710,1070,1460,1810,2180,2550,2940,3300,3630,3980,4360,4740,5110,5480,5870,6240,6470,6830,7220,7600,7960,8340,8730,9080,9400,9770,10150,10540,10900,11270,11670,12000 resolution_hz=80000000 ticks=19,38,38,19,6400 margin_ps=37500
      chip rev=10 key=TZ2812 label=TZ2812 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=22,51,51,22,6400 margin_ps=75000
      chip rev=11 key=WS2811 label=WS2811%20(12%20V) bits=8 color_order=RGB voltage_mv=12000 channel_ua=18500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=23,77,50,50,22400 margin_ps=37500
      chip rev=12 key=WS2811-5V label=WS2811%20(5%20V) bits=8 color_order=RGB voltage_mv=5000 channel_ua=18500 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=23,77,50,50,22400 margin_ps=37500
      chip rev=13 key=WS2811-V2 label=WS2811%20V2%20(12%20V) bits=8 color_order=RGB voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=14 key=WS2812B label=WS2812B bits=8 color_order=GRB voltage_mv=5000 channel_ua=15000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=25,57,64,47,22400 margin_ps=7500
      chip rev=15 key=WS2812B-CLASSIC label=WS2812B%20(classic) bits=8 color_order=GRB voltage_mv=5000 channel_ua=15000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=32,68,64,36,4000 margin_ps=150000
      chip rev=16 key=WS2812B-V5 label=WS2812B-V5 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=24,53,63,53,22400 margin_ps=80000
      chip rev=17 key=WS2813 label=WS2813 bits=8 color_order=GRB voltage_mv=5000 channel_ua=18000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=27,73,70,50,24000 margin_ps=37500
  - request: sync epoch=296232372 since=17
    reply: |-
      ok bytes=3946 protocol=1 oldest=1 epoch=296232372 rev=42 more=1
      chip rev=18 key=WS2813-2016 label=WS2813%20(2016) bits=8 color_order=GRB voltage_mv=5000 channel_ua=18000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=30,46,70,30,24000 margin_ps=75000
      chip rev=19 key=WS2813B-V5 label=WS2813B-V5 bits=8 color_order=GRB voltage_mv=5000 channel_ua=16000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=20 key=WS2814 label=WS2814,%20WS2814B%20(12%20V) bits=8 color_order=RGBW voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=21 key=WS2814-24V label=WS2814,%20WS2814B%20(24%20V) bits=8 color_order=RGBW voltage_mv=24000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=22 key=WS2814A label=WS2814A,%20WS2814C%20(12%20V) bits=8 color_order=WRGB voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=23 key=WS2814A-24V label=WS2814A,%20WS2814C%20(24%20V) bits=8 color_order=WRGB voltage_mv=24000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=24 key=WS2815 label=WS2815 bits=8 color_order=GRB voltage_mv=12000 channel_ua=15000 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=24,79,57,55,22400 margin_ps=80000
      chip rev=25 key=WS2815-2017 label=WS2815%20(2017) bits=8 color_order=GRB voltage_mv=12000 channel_ua=15000 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=24,53,87,24,22400 margin_ps=80000
      chip rev=26 key=WS2815B-V1 label=WS2815B-V1 bits=8 color_order=GRB voltage_mv=12000 channel_ua=12000 idle_ua=2000 gains_ua= resolution_hz=80000000 ticks=24,79,57,55,22400 margin_ps=80000
      chip rev=27 key=WS2816B label=WS2816B bits=16 color_order=GRB voltage_mv=5000 channel_ua=20000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=21,79,53,47,22400 margin_ps=57500
      chip rev=28 key=WS2816C label=WS2816C bits=16 color_order=GRB voltage_mv=5000 channel_ua=10500 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=21,79,53,47,22400 margin_ps=57500
      chip rev=29 key=ZH1809 label=ZH1809 bits=8 color_order=RGB voltage_mv=12000 channel_ua=9000 idle_ua=1600 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,6400 margin_ps=50000
      effect rev=30 key=candle label=Candle group=calm palette=candlelight uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=31 key=fire label=Fire group=calm palette=fire uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=32 key=embers label=Embers group=calm palette=embers uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=33 key=lava label=Lava group=calm palette=lava uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=34 key=flicker label=Flicker group=calm palette= uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=35 key=breathe label=Breathe group=calm palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=36 key=pulse label=Pulse group=calm palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=37 key=heartbeat label=Heartbeat group=calm palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=38 key=television label=Television group=calm palette=sky uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=39 key=sunrise label=Sunrise group=calm palette=dawn uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=40 key=sunset label=Sunset group=calm palette=dusk uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=41 key=aurora label=Aurora group=nature palette=aurora uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=42 key=clouds label=Clouds group=nature palette=sky uses=speed,intensity,palette flashes=0 listed=1 plane=0
  - request: sync epoch=296232372 since=42
    reply: |-
      ok bytes=3946 protocol=1 oldest=1 epoch=296232372 rev=72 more=1
      effect rev=43 key=starry_night label=Starry%20night group=nature palette=night uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=44 key=ocean label=Ocean group=nature palette=ocean uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=45 key=shore label=Shore group=nature palette=beach uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=46 key=pool label=Pool group=nature palette=lagoon uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=47 key=forest label=Forest group=nature palette=forest uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=48 key=fireflies label=Fireflies group=nature palette=fireflies uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=49 key=rain label=Rain group=nature palette=ice uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=50 key=snow label=Snow group=nature palette=ice uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=51 key=lightning label=Lightning group=nature palette=storm uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=52 key=horizon label=Horizon group=nature palette=dusk uses=speed,intensity,palette flashes=0 listed=1 plane=1
      effect rev=53 key=rainbow label=Rainbow group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=54 key=color_loop label=Colour%20loop group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=55 key=random label=Random group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=56 key=plasma label=Plasma group=colorful palette=synthwave uses=speed,intensity,palette flashes=1 listed=1 plane=1
      effect rev=57 key=color_waves label=Colour%20waves group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=58 key=satin label=Satin group=colorful palette=rainbow uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=59 key=tumble label=Tumble group=colorful palette=synthwave uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=60 key=weave label=Weave group=colorful palette=neon uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=61 key=mosaic label=Mosaic group=colorful palette=jewels uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=62 key=dissolve label=Dissolve group=colorful palette=candy uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=63 key=kaleidoscope label=Kaleidoscope group=colorful palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=64 key=watercolor label=Watercolour group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=65 key=spiral label=Spiral group=colorful palette=nebula uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=66 key=mandala label=Mandala group=colorful palette=jewels uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=1
      effect rev=67 key=metaballs label=Metaballs group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=68 key=ribbons label=Ribbons group=colorful palette=neon uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=69 key=color_wipe label=Colour%20wipe group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=70 key=sweep label=Sweep group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=71 key=fill label=Fill group=motion palette= uses=speed,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=72 key=comet label=Comet group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
  - request: sync epoch=296232372 since=72
    reply: |-
      ok bytes=3863 protocol=1 oldest=1 epoch=296232372 rev=100 more=1
      effect rev=73 key=comets label=Several%20comets group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=74 key=meteor label=Meteor group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=75 key=train label=Train group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=76 key=caterpillar label=Caterpillar group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=77 key=sine_waves label=Sine%20waves group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=78 key=chase label=Chase group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=79 key=theater_chase label=Theatre%20chase group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=80 key=bands label=Bands group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=81 key=scrolling_picture label=Scrolling%20picture group=motion palette=carnival uses=speed,palette flashes=1 listed=1 plane=0
      effect rev=82 key=scan label=Scan group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=83 key=scanner label=Scanner group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=84 key=double_scanner label=Double%20scanner group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=85 key=ripple label=Ripple group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=86 key=bouncing_balls label=Bouncing%20balls group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=87 key=popcorn label=Popcorn group=motion palette=candy uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=88 key=pendulums label=Pendulums group=motion palette=rainbow uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=89 key=cradle label=Newton's%20cradle group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=90 key=stack label=Stack group=motion palette=retro uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=91 key=traffic label=Traffic group=motion palette=traffic uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=92 key=curtain label=Curtain group=motion palette=lanterns uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=93 key=star_field label=Star%20field group=motion palette=night uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=94 key=tunnel label=Tunnel group=motion palette=synthwave uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=95 key=radar label=Radar group=motion palette=phosphor uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=1
      effect rev=96 key=falling_code label=Falling%20code group=motion palette=phosphor uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=97 key=twinkle label=Twinkle group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=98 key=random_twinkle label=Random%20twinkle group=sparkle palette=rainbow uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=99 key=two_color_twinkle label=Two-colour%20twinkle group=sparkle palette=candy_cane uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=100 key=three_color_twinkle label=Three-colour%20twinkle group=sparkle palette=christmas uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
  - request: sync epoch=296232372 since=100
    reply: |-
      ok bytes=3882 protocol=1 oldest=1 epoch=296232372 rev=130 more=1
      effect rev=101 key=glitter label=Glitter group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=102 key=sheen label=Sheen group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=103 key=fireworks label=Fireworks group=sparkle palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=104 key=strobe label=Strobe group=party palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=105 key=blink label=Blink group=party palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=106 key=siren label=Siren group=party palette=red_and_blue uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=107 key=disco label=Disco group=party palette=neon uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=108 key=equalizer label=Equalizer group=party palette=meter uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=109 key=christmas label=Christmas group=holiday palette=christmas uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=110 key=candy_cane label=Candy%20cane group=holiday palette=candy_cane uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=111 key=icicles label=Icicles group=holiday palette=ice uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=112 key=champagne label=Champagne group=holiday palette=gold uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=113 key=lanterns label=Lanterns group=holiday palette=lanterns uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=114 key=valentine label=Valentine group=holiday palette=roses uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=115 key=easter label=Easter group=holiday palette=pastel uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=116 key=halloween label=Halloween group=holiday palette=halloween uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=117 key=diwali label=Diwali group=holiday palette=diwali uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=118 key=hanukkah label=Hanukkah group=holiday palette=hanukkah uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=119 key=gradient label=Gradient group=still palette=dusk uses=intensity,palette flashes=0 listed=1 plane=0
      effect rev=120 key=stripes label=Stripes group=still palette=retro uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=121 key=spotlights label=Spotlights group=still palette= uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=122 key=fairy_lights label=Fairy%20lights group=still palette=warm_white uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=123 key=marble label=Marble group=still palette=mint uses=intensity,palette flashes=0 listed=1 plane=0
      effect rev=124 key=progress label=Progress group=still palette= uses= flashes=0 listed=0 plane=0
      effect rev=125 key=picture label=Picture group=still palette= uses= flashes=0 listed=0 plane=0
      palette rev=126 key=default label=Effect's%20own colors= custom=0 positions= hard=0 origin=0
      palette rev=127 key=color label=Light's%20colour colors= custom=0 positions= hard=0 origin=0
      palette rev=128 key=rainbow label=Rainbow colors=ff0000,f58a00,d2d200,78f500,00ff14,00e6b4,00aaf0,0032ff,8200fa,dc00be custom=0 positions= hard=0 origin=0
      palette rev=129 key=pastel label=Pastel colors=ff8ca0,ffbe78,f0eb82,87f5a5,82c8ff,c396ff custom=0 positions= hard=0 origin=0
      palette rev=130 key=carnival label=Carnival colors=ff1432,ffb400,0ae65a,0a96ff,c828f0 custom=0 positions= hard=0 origin=0
  - request: sync epoch=296232372 since=130
    reply: |-
      ok bytes=3894 protocol=1 oldest=1 epoch=296232372 rev=164 more=1
      palette rev=131 key=neon label=Neon colors=ff0a96,821eff,00dcf0,8cff0a custom=0 positions= hard=0 origin=0
      palette rev=132 key=jewels label=Jewels colors=dc0a3c,8c14d2,1437eb,00b978,eb9b0a custom=0 positions= hard=0 origin=0
      palette rev=133 key=candy label=Candy colors=ff3c8c,ffc8dc,50e1dc,ffe164,b964ff custom=0 positions= hard=0 origin=0
      palette rev=134 key=retro label=Retro colors=e6411e,f59628,f0d28c,28aa9b,1e5f96 custom=0 positions= hard=0 origin=0
      palette rev=135 key=synthwave label=Synthwave colors=2814dc,8c0fe6,ff1ea0,ff7846,ffc83c custom=0 positions= hard=0 origin=0
      palette rev=136 key=tropical label=Tropical colors=00c8b4,6ee63c,ffd214,ff7823,ff2d73 custom=0 positions= hard=0 origin=0
      palette rev=137 key=fire label=Fire colors=c80a00,ff3200,ff6e00,ffa50a,ffd764 custom=0 positions= hard=0 origin=0
      palette rev=138 key=candlelight label=Candlelight colors=ff5a05,ff8214,ffa537 custom=0 positions= hard=0 origin=0
      palette rev=139 key=embers label=Embers colors=b40500,eb2300,ff5500,ff9114 custom=0 positions= hard=0 origin=0
      palette rev=140 key=lava label=Lava colors=780546,d70a1e,ff4600,ff9600 custom=0 positions= hard=0 origin=0
      palette rev=141 key=gold label=Gold colors=d7730a,ffaa23,ffd278,fff0c8 custom=0 positions= hard=0 origin=0
      palette rev=142 key=warm_white label=Warm%20white colors=ffa550,ffc382,ffdcb4 custom=0 positions= hard=0 origin=0
      palette rev=143 key=dawn label=Dawn colors=d21e14,ff500f,ff9128,ffc878,ffebd2 custom=0 positions= hard=0 origin=0
      palette rev=144 key=dusk label=Dusk colors=281eb4,821ea0,e62850,ff6919,ffb450 custom=0 positions= hard=0 origin=0
      palette rev=145 key=desert label=Desert colors=a53723,dc6932,f0a55a,f5d7a0 custom=0 positions= hard=0 origin=0
      palette rev=146 key=autumn label=Autumn colors=a5140f,e14b05,f59105,dcbe1e,828c14 custom=0 positions= hard=0 origin=0
      palette rev=147 key=citrus label=Citrus colors=ff6400,ffaf00,f0eb1e,82e614 custom=0 positions= hard=0 origin=0
      palette rev=148 key=forest label=Forest colors=056432,149b23,69c819,d2e146,fff0a0 custom=0 positions= hard=0 origin=0
      palette rev=149 key=meadow label=Meadow colors=23b437,9bdc32,ffe646,fff5dc,c882f0 custom=0 positions= hard=0 origin=0
      palette rev=150 key=fireflies label=Fireflies colors=78e60a,c3f014,fad723 custom=0 positions= hard=0 origin=0
      palette rev=151 key=mint label=Mint colors=00a578,3ce1a5,beffe1 custom=0 positions= hard=0 origin=0
      palette rev=152 key=aurora label=Aurora colors=00be8c,0aff5a,28e6a5,5a6ef0,d237dc custom=0 positions= hard=0 origin=0
      palette rev=153 key=ocean label=Ocean colors=0519a0,0050d7,0096dc,14d2d2,c8faff custom=0 positions= hard=0 origin=0
      palette rev=154 key=lagoon label=Lagoon colors=0078af,00b9be,46e6d2,e1fff0 custom=0 positions= hard=0 origin=0
      palette rev=155 key=peacock label=Peacock colors=0f28d2,008ca0,0ac850,8ce63c custom=0 positions= hard=0 origin=0
      palette rev=156 key=beach label=Beach colors=0046c8,00a0d2,5ae6dc,f5ffff,ffb964 custom=0 positions= hard=0 origin=0
      palette rev=157 key=ice label=Ice colors=2355f0,5aa5ff,afdcff,f5faff custom=0 positions= hard=0 origin=0
      palette rev=158 key=sky label=Sky colors=0a78ff,28a0ff,dcdce6,fff0d7 custom=0 positions= hard=0 origin=0
      palette rev=159 key=storm label=Storm colors=28329b,5055be,9b96eb,ebebff custom=0 positions= hard=0 origin=0
      palette rev=160 key=night label=Night colors=0f19aa,4664f0,bed2ff,ffe6b9 custom=0 positions= hard=0 origin=0
      palette rev=161 key=nebula label=Nebula colors=140fb4,6414dc,d21eb4,ff6e8c,64d2ff custom=0 positions= hard=0 origin=0
      palette rev=162 key=lavender label=Lavender colors=5528d2,915af0,cda5ff,f5dcff custom=0 positions= hard=0 origin=0
      palette rev=163 key=orchid label=Orchid colors=780ab4,d20adc,ff28b4,ffb4f0 custom=0 positions= hard=0 origin=0
      palette rev=164 key=blossom label=Blossom colors=eb3778,ff7daa,ffbed2,ffebe6 custom=0 positions= hard=0 origin=0
  - request: sync epoch=296232372 since=164
    reply: |-
      ok bytes=3941 protocol=1 oldest=1 epoch=296232372 rev=202 more=1
      palette rev=165 key=roses label=Roses colors=c30523,ff0f41,ff468c,ffa0be custom=0 positions= hard=0 origin=0
      palette rev=166 key=meter label=Meter colors=00dc32,5aeb00,ffc800,ff1400 custom=0 positions= hard=0 origin=0
      palette rev=167 key=phosphor label=Phosphor colors=00b923,14ff46,d2ffd7 custom=0 positions= hard=0 origin=0
      palette rev=168 key=traffic label=Traffic colors=ff0f05,ff8c0a,ffebc3 custom=0 positions= hard=0 origin=0
      palette rev=169 key=red_and_blue label=Red%20and%20blue colors=ff0505,0a23ff custom=0 positions= hard=0 origin=0
      palette rev=170 key=christmas label=Christmas colors=ff0a0a,05d223,ffb42d custom=0 positions= hard=0 origin=0
      palette rev=171 key=vintage_bulbs label=Vintage%20bulbs colors=f00a05,ff6905,0ab41e,0f32e6 custom=0 positions= hard=0 origin=0
      palette rev=172 key=candy_cane label=Candy%20cane colors=ff0a14,ffebdc custom=0 positions= hard=0 origin=0
      palette rev=173 key=halloween label=Halloween colors=690ad2,ff6400,64f00a custom=0 positions= hard=0 origin=0
      palette rev=174 key=hanukkah label=Hanukkah colors=0f37e6,8cbeff,ffd28c custom=0 positions= hard=0 origin=0
      palette rev=175 key=diwali label=Diwali colors=d70a82,ff4b14,ff9b0a,ffd250 custom=0 positions= hard=0 origin=0
      palette rev=176 key=lanterns label=Lanterns colors=e60505,ff230a,ffa51e custom=0 positions= hard=0 origin=0
      joined rev=177 id=garland name=Garland key=444844161 mode=end_to_end parts=wreath,cone backwards=0,1 spaces=0,4 space_after=0
      joined rev=178 id=twins name=Twins key=1240252215 mode=alike parts=star,tip backwards=0,0 spaces=0,0 space_after=0
      meter rev=181 strip=desk power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      meter rev=183 strip=shelf power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      meter rev=185 strip=cove power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      strip rev=186 id=panel name=Panel pin=19 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=0 fault=0 chip=TZ2812 pixels=64 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed= dither_bits=3 frame_us=1482 refill_ns=29200
      meter rev=187 strip=panel power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      meter rev=189 strip=stairs power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      strip rev=190 id=tree name=Tree pin=22 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=0 fault=0 chip=TZ2812 pixels=44 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps=40-41,43-43 changed= dither_bits=3 frame_us=1044 refill_ns=29200
      meter rev=191 strip=tree power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      zone rev=195 id=wreath strip=tree name=Wreath from=0 to=11 layout=plain order=1 yaml=1
      zone rev=196 id=cone strip=tree name=Cone from=12 to=31 layout=plain order=2 yaml=1
      zone rev=197 id=star strip=tree name=Star from=32 to=35 layout=plain order=3 yaml=1
      zone rev=198 id=tip strip=tree name=Tip from=36 to=39 layout=plain order=4 yaml=1
      shape rev=199 id=panel type=matrix width=8 height=8 start=bottom_left vertical=1 serpentine=0 tile_width=4 tile_height=4 tile_start=top_right tile_vertical=1 tile_serpentine=1 pixels=64 yaml=1 changed=0
      shape rev=200 id=stairs type=steps lengths=12,10,8 start=bottom_right serpentine=1 pixels=30 yaml=1 changed=0
      shape rev=201 id=wreath type=ring rotation=90 counterclockwise=1 pixels=0 yaml=1 changed=0
      shape rev=202 id=cone type=spiral turns=3 start=top_left pixels=0 yaml=1 changed=0
  - request: sync epoch=296232372 since=202
    reply: |-
      ok bytes=3645 protocol=1 oldest=1 epoch=296232372 rev=247 more=1
      shape rev=203 id=star type=map width=3 height=2 blob=9d0e4166c610-16 pixels=4 yaml=1 changed=0
      shape rev=204 id=tip type=ring rotation=0 counterclockwise=0 pixels=0 yaml=1 changed=0
      shape rev=205 id=garland type=matrix width=6 height=6 start=top_left vertical=0 serpentine=1 tile_width=6 tile_height=6 tile_start=top_left tile_vertical=0 tile_serpentine=0 pixels=36 yaml=1 changed=0
      light rev=216 id=wreath on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=217 id=cone on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      strip rev=222 id=desk name=Desk pin=16 max_pixels=120 fitted_pixels=120 ceiling_ma=4000 ddp_port=0 fault=0 chip=TZ2812 pixels=90 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=4000 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=pixels dither_bits=2 frame_us=2052 refill_ns=58400
      strip rev=223 id=cove name=Caf%C3%A9%20"cove"%20%F0%9F%8C%88 pin=18 max_pixels=40 fitted_pixels=40 ceiling_ma=0 ddp_port=0 fault=0 chip=SLOWER pixels=30 skip=2 color_order=RGBW reverse=0 dither=1 ddp=1 max_current_ma=900 gamma_percent=240 red_percent=95 green_percent=85 blue_percent=75 white_percent=65 white_kelvin=4000 gain=0 framing=unconfirmed transition_ms=250 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=chip,pixels,skip,color_order,reverse,dither,max_current_ma,gamma_percent,red_percent,green_percent,blue_percent,white_percent,white_kelvin,transition_ms,power_on dither_bits=3 frame_us=1235 refill_ns=29200
      strip rev=224 id=shelf name=Shelf pin=17 max_pixels=40 fitted_pixels=40 ceiling_ma=0 ddp_port=14050 fault=0 chip=TX1816 pixels=20 skip=0 color_order=GRB reverse=0 dither=1 ddp=0 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=5 framing=header transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=ddp,gain,framing dither_bits=0 frame_us=775 refill_ns=45600
      zone rev=226 id=desk_left strip=desk name=Desk%20left from=0 to=19 layout=plain order=1 yaml=1
      light rev=233 id=desk_right on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      zone rev=235 id=desk_right strip=desk name=Desk%20right from=45 to=59 layout=reversed order=2 yaml=1
      zone rev=236 id=nook strip=desk name=Zo%C3%AB's%20<nook> from=70 to=89 layout=plain order=3 yaml=0
      palette rev=238 key=team label=Home%20team colors=000080,ffd700 custom=1 positions= hard=0 origin=0
      preset rev=242 name=Soir%C3%A9e%20100%25%20%F0%9F%8E%AC color=ff800000 kelvin=0 effect=comet palette=team colors= speed=35 intensity=70 backdrop= reverse=0 direction=auto brightness=0 zones=0 blob= origin=0
  - request: sync epoch=296232372 since=247
    reply: |-
      ok bytes=3853 protocol=1 oldest=1 epoch=296232372 rev=285 more=1
      light rev=248 id=shelf on=1 brightness=120 color=ff800000 kelvin=0 effect=comet palette=team colors= speed=35 intensity=70 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset=Soir%C3%A9e%20100%25%20%F0%9F%8E%AC cover= shown_brightness=120 colored=0 fading=0 beat=0 playlist= step=0 entry=Soir%C3%A9e%20100%25%20%F0%9F%8E%AC
      light rev=252 id=desk on=1 brightness=255 color=ffffff00 kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=picture
      light rev=253 id=nook on=1 brightness=255 color=ff00ff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      strip rev=255 id=stairs name=Stairs pin=21 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=14051 fault=0 chip=TZ2812 pixels=30 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=rgbw ddp_wakes=0 ddp_full=0 ddp_timeout_ms=0 gaps=6-7,28-28 changed=ddp_untyped,ddp_wakes,ddp_full,ddp_timeout_ms,gaps dither_bits=3 frame_us=738 refill_ns=29200
      storage rev=256 state=ok saves=0 lineage=1486272647 started=296232363 edits=0 flash_bytes=458752 flash_room=163840 flash_used=1401 held_strips= held_zones=0 held_presets=0 held_palettes=0 held_playlists=0 pictures= unsaved_pictures= held_effects=0
      light rev=261 id=stairs on=1 brightness=255 color=ffffff00 kelvin=0 effect=fire palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=fire
      light rev=264 id=cove on=1 brightness=255 color=000000ff kelvin=0 effect=progress palette=default colors= speed=22 intensity=50 backdrop= reverse=0 direction=auto progress=4000 background=000028 progress_reverse=1 progress_direction=wire preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=progress
      light rev=265 id=desk_left on=0 brightness=255 color=ffb45d00 kelvin=2700 effect=off palette=default colors= speed=12 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      palette rev=266 key=flag label=Flag colors=ff0000,0000ff custom=1 positions=0,50 hard=1 origin=0
      palette rev=267 key=lent label=Lent colors=00ff00 custom=1 positions= hard=0 origin=4321
      zone rev=272 id=ledge strip=cove name=Ledge from=20 to=29 layout=plain order=1 yaml=0
      light rev=274 id=ledge on=1 brightness=255 color=000000ff kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=picture
      preset rev=277 name=Whole%20tree color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto brightness=255 zones=1 blob=4eed01475e28-300 origin=0
      preset rev=281 name=Segments color=ff000000 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto brightness=0 zones=1 blob=9bbefa6486bf-247 origin=0
  - request: sync epoch=296232372 since=285
    reply: |-
      ok bytes=1913 protocol=1 oldest=1 epoch=296232372 rev=299 more=0
      light rev=286 id=star on=1 brightness=255 color=ffffff00 kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset=Whole%20tree cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=Whole%20tree
      light rev=288 id=tree on=1 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 stamp=4 playlist= step=0 entry=off
      light rev=289 id=tip on=1 brightness=70 color=ffffff00 kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=70 colored=0 fading=0 beat=0 playlist= step=0 entry=picture
      preset rev=290 name=Lent%20painting color=ff000000 kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto brightness=0 zones=0 blob=d6e4902075d4-111 origin=4321
      preset rev=295 name=Dusk color=ffffff00 kelvin=0 effect=comet palette=default colors=ff0000,0000ff speed=50 intensity=50 backdrop=000900 reverse=1 direction=up brightness=90 zones=0 blob= origin=0
      light rev=297 id=panel on=1 brightness=90 color=ffffff00 kelvin=0 effect=off palette=default colors=ff0000,0000ff speed=50 intensity=50 backdrop=000900 reverse=1 direction=up progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=90 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      playlist rev=299 name=Advent blob=ade8be942595-69 steps=2 duration_ms=3600500 shuffle=1 end=off origin=0 transition_ms=2000
- call: save_playlist
  arguments:
    name: Spare
    steps:
    - {effect: fire, duration_ms: 500}
    origin: 4321
  exchanges:
  - {request: put id=1d7440cd-71 epoch=296232372 since=299 blob=dc2c73f1e47a-33 offset=0 data=c3RlcCBlZmZlY3Q9ZmlyZSBkdXJhdGlvbl9tcz01MDAK, reply: ok bytes=51 protocol=1 oldest=1 epoch=296232372 rev=299 more=0}
  - request: save_playlist id=1d7440cd-72 epoch=296232372 since=299 name=Spare origin=4321 blob=dc2c73f1e47a-33
    reply: |-
      ok bytes=155 protocol=1 oldest=1 epoch=296232372 rev=300 more=0
      playlist rev=300 name=Spare blob=dc2c73f1e47a-33 steps=1 duration_ms=500 shuffle=0 end=loop origin=4321
- call: remove_playlist
  arguments: {name: Spare}
  exchanges:
  - request: remove_playlist id=1d7440cd-73 epoch=296232372 since=300 name=Spare
    reply: |-
      ok bytes=3891 protocol=1 oldest=1 epoch=296232373 rev=17 more=1
      board rev=1 version=0.2.0 model=ESP32 max_current_ma=20000 commands=sync,set,paint,notify,configure,save_zone,remove_zone,reset_zones,save_preset,remove_preset,save_palette,remove_palette,check,import,dismiss,picture,sample,export,painting,whites,put,get,memory,put_preset,rename_preset,save_playlist,remove_playlist,clock,paint_canvas,set_shape,save_effect,remove_effect,draft,live patterns=solid,blink,pulse,sweep min_kelvin=2000 max_kelvin=6500 max_zones=32 max_presets=32 max_palettes=16 max_colors=16 max_name=64 max_request=8192 features=rules,dimming,white_paint,stream_settings,memory,blobs,colors,library,playlists,clock,joined,gaps,shapes,walk,text,programs max_look_colors=8 max_bodies=64 max_playlists=16 max_steps=64 max_effects=32
      chip rev=2 key=MYCHIP label=MYCHIP bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,6400 margin_ps=50000
      chip rev=3 key=SLOWER label=SLOWER bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=22,51,51,22,24000 margin_ps=75000
      chip rev=4 key=BZ1815 label=BZ1815 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,16000 margin_ps=100000
      chip rev=5 key=SK6812 label=SK6812%20(RGB) bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=650 gains_ua= resolution_hz=80000000 ticks=24,72,54,42,16000 margin_ps=75000
      chip rev=6 key=SK6812-012 label=SK6812-012 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=650 gains_ua= resolution_hz=80000000 ticks=24,72,64,32,6400 margin_ps=100000
      chip rev=7 key=SK6812-RGBW label=SK6812%20(RGBW) bits=8 color_order=GRBW voltage_mv=5000 channel_ua=10000 idle_ua=1000 gains_ua= resolution_hz=80000000 ticks=24,72,48,48,6400 margin_ps=150000
      chip rev=8 key=TX1812 label=TX1812 bits=8 color_order=GRB voltage_mv=5000 channel_ua=20000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,49,48,25,6400 margin_ps=32500
      chip rev=9 key=TX1816 label=TX1816 bits=16 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=800 gains_ua=710,1070,1460,1810,2180,2550,2940,3300,3630,3980,4360,4740,5110,5480,5870,6240,6470,6830,7220,7600,7960,8340,8730,9080,9400,9770,10150,10540,10900,11270,11670,12000 resolution_hz=80000000 ticks=19,38,38,19,6400 margin_ps=37500
      chip rev=10 key=TZ2812 label=TZ2812 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=22,51,51,22,6400 margin_ps=75000
      chip rev=11 key=WS2811 label=WS2811%20(12%20V) bits=8 color_order=RGB voltage_mv=12000 channel_ua=18500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=23,77,50,50,22400 margin_ps=37500
      chip rev=12 key=WS2811-5V label=WS2811%20(5%20V) bits=8 color_order=RGB voltage_mv=5000 channel_ua=18500 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=23,77,50,50,22400 margin_ps=37500
      chip rev=13 key=WS2811-V2 label=WS2811%20V2%20(12%20V) bits=8 color_order=RGB voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=14 key=WS2812B label=WS2812B bits=8 color_order=GRB voltage_mv=5000 channel_ua=15000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=25,57,64,47,22400 margin_ps=7500
      chip rev=15 key=WS2812B-CLASSIC label=WS2812B%20(classic) bits=8 color_order=GRB voltage_mv=5000 channel_ua=15000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=32,68,64,36,4000 margin_ps=150000
      chip rev=16 key=WS2812B-V5 label=WS2812B-V5 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=24,53,63,53,22400 margin_ps=80000
      chip rev=17 key=WS2813 label=WS2813 bits=8 color_order=GRB voltage_mv=5000 channel_ua=18000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=27,73,70,50,24000 margin_ps=37500
  - request: sync epoch=296232373 since=17
    reply: |-
      ok bytes=3946 protocol=1 oldest=1 epoch=296232373 rev=42 more=1
      chip rev=18 key=WS2813-2016 label=WS2813%20(2016) bits=8 color_order=GRB voltage_mv=5000 channel_ua=18000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=30,46,70,30,24000 margin_ps=75000
      chip rev=19 key=WS2813B-V5 label=WS2813B-V5 bits=8 color_order=GRB voltage_mv=5000 channel_ua=16000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=20 key=WS2814 label=WS2814,%20WS2814B%20(12%20V) bits=8 color_order=RGBW voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=21 key=WS2814-24V label=WS2814,%20WS2814B%20(24%20V) bits=8 color_order=RGBW voltage_mv=24000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=22 key=WS2814A label=WS2814A,%20WS2814C%20(12%20V) bits=8 color_order=WRGB voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=23 key=WS2814A-24V label=WS2814A,%20WS2814C%20(24%20V) bits=8 color_order=WRGB voltage_mv=24000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=24 key=WS2815 label=WS2815 bits=8 color_order=GRB voltage_mv=12000 channel_ua=15000 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=24,79,57,55,22400 margin_ps=80000
      chip rev=25 key=WS2815-2017 label=WS2815%20(2017) bits=8 color_order=GRB voltage_mv=12000 channel_ua=15000 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=24,53,87,24,22400 margin_ps=80000
      chip rev=26 key=WS2815B-V1 label=WS2815B-V1 bits=8 color_order=GRB voltage_mv=12000 channel_ua=12000 idle_ua=2000 gains_ua= resolution_hz=80000000 ticks=24,79,57,55,22400 margin_ps=80000
      chip rev=27 key=WS2816B label=WS2816B bits=16 color_order=GRB voltage_mv=5000 channel_ua=20000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=21,79,53,47,22400 margin_ps=57500
      chip rev=28 key=WS2816C label=WS2816C bits=16 color_order=GRB voltage_mv=5000 channel_ua=10500 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=21,79,53,47,22400 margin_ps=57500
      chip rev=29 key=ZH1809 label=ZH1809 bits=8 color_order=RGB voltage_mv=12000 channel_ua=9000 idle_ua=1600 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,6400 margin_ps=50000
      effect rev=30 key=candle label=Candle group=calm palette=candlelight uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=31 key=fire label=Fire group=calm palette=fire uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=32 key=embers label=Embers group=calm palette=embers uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=33 key=lava label=Lava group=calm palette=lava uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=34 key=flicker label=Flicker group=calm palette= uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=35 key=breathe label=Breathe group=calm palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=36 key=pulse label=Pulse group=calm palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=37 key=heartbeat label=Heartbeat group=calm palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=38 key=television label=Television group=calm palette=sky uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=39 key=sunrise label=Sunrise group=calm palette=dawn uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=40 key=sunset label=Sunset group=calm palette=dusk uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=41 key=aurora label=Aurora group=nature palette=aurora uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=42 key=clouds label=Clouds group=nature palette=sky uses=speed,intensity,palette flashes=0 listed=1 plane=0
  - request: sync epoch=296232373 since=42
    reply: |-
      ok bytes=3946 protocol=1 oldest=1 epoch=296232373 rev=72 more=1
      effect rev=43 key=starry_night label=Starry%20night group=nature palette=night uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=44 key=ocean label=Ocean group=nature palette=ocean uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=45 key=shore label=Shore group=nature palette=beach uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=46 key=pool label=Pool group=nature palette=lagoon uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=47 key=forest label=Forest group=nature palette=forest uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=48 key=fireflies label=Fireflies group=nature palette=fireflies uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=49 key=rain label=Rain group=nature palette=ice uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=50 key=snow label=Snow group=nature palette=ice uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=51 key=lightning label=Lightning group=nature palette=storm uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=52 key=horizon label=Horizon group=nature palette=dusk uses=speed,intensity,palette flashes=0 listed=1 plane=1
      effect rev=53 key=rainbow label=Rainbow group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=54 key=color_loop label=Colour%20loop group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=55 key=random label=Random group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=56 key=plasma label=Plasma group=colorful palette=synthwave uses=speed,intensity,palette flashes=1 listed=1 plane=1
      effect rev=57 key=color_waves label=Colour%20waves group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=58 key=satin label=Satin group=colorful palette=rainbow uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=59 key=tumble label=Tumble group=colorful palette=synthwave uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=60 key=weave label=Weave group=colorful palette=neon uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=61 key=mosaic label=Mosaic group=colorful palette=jewels uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=62 key=dissolve label=Dissolve group=colorful palette=candy uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=63 key=kaleidoscope label=Kaleidoscope group=colorful palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=64 key=watercolor label=Watercolour group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=65 key=spiral label=Spiral group=colorful palette=nebula uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=66 key=mandala label=Mandala group=colorful palette=jewels uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=1
      effect rev=67 key=metaballs label=Metaballs group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=68 key=ribbons label=Ribbons group=colorful palette=neon uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=69 key=color_wipe label=Colour%20wipe group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=70 key=sweep label=Sweep group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=71 key=fill label=Fill group=motion palette= uses=speed,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=72 key=comet label=Comet group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
  - request: sync epoch=296232373 since=72
    reply: |-
      ok bytes=3863 protocol=1 oldest=1 epoch=296232373 rev=100 more=1
      effect rev=73 key=comets label=Several%20comets group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=74 key=meteor label=Meteor group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=75 key=train label=Train group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=76 key=caterpillar label=Caterpillar group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=77 key=sine_waves label=Sine%20waves group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=78 key=chase label=Chase group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=79 key=theater_chase label=Theatre%20chase group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=80 key=bands label=Bands group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=81 key=scrolling_picture label=Scrolling%20picture group=motion palette=carnival uses=speed,palette flashes=1 listed=1 plane=0
      effect rev=82 key=scan label=Scan group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=83 key=scanner label=Scanner group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=84 key=double_scanner label=Double%20scanner group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=85 key=ripple label=Ripple group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=86 key=bouncing_balls label=Bouncing%20balls group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=87 key=popcorn label=Popcorn group=motion palette=candy uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=88 key=pendulums label=Pendulums group=motion palette=rainbow uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=89 key=cradle label=Newton's%20cradle group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=90 key=stack label=Stack group=motion palette=retro uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=91 key=traffic label=Traffic group=motion palette=traffic uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=92 key=curtain label=Curtain group=motion palette=lanterns uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=93 key=star_field label=Star%20field group=motion palette=night uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=94 key=tunnel label=Tunnel group=motion palette=synthwave uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=95 key=radar label=Radar group=motion palette=phosphor uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=1
      effect rev=96 key=falling_code label=Falling%20code group=motion palette=phosphor uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=97 key=twinkle label=Twinkle group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=98 key=random_twinkle label=Random%20twinkle group=sparkle palette=rainbow uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=99 key=two_color_twinkle label=Two-colour%20twinkle group=sparkle palette=candy_cane uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=100 key=three_color_twinkle label=Three-colour%20twinkle group=sparkle palette=christmas uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
  - request: sync epoch=296232373 since=100
    reply: |-
      ok bytes=3882 protocol=1 oldest=1 epoch=296232373 rev=130 more=1
      effect rev=101 key=glitter label=Glitter group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=102 key=sheen label=Sheen group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=103 key=fireworks label=Fireworks group=sparkle palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=104 key=strobe label=Strobe group=party palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=105 key=blink label=Blink group=party palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=106 key=siren label=Siren group=party palette=red_and_blue uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=107 key=disco label=Disco group=party palette=neon uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=108 key=equalizer label=Equalizer group=party palette=meter uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=109 key=christmas label=Christmas group=holiday palette=christmas uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=110 key=candy_cane label=Candy%20cane group=holiday palette=candy_cane uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=111 key=icicles label=Icicles group=holiday palette=ice uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=112 key=champagne label=Champagne group=holiday palette=gold uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=113 key=lanterns label=Lanterns group=holiday palette=lanterns uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=114 key=valentine label=Valentine group=holiday palette=roses uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=115 key=easter label=Easter group=holiday palette=pastel uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=116 key=halloween label=Halloween group=holiday palette=halloween uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=117 key=diwali label=Diwali group=holiday palette=diwali uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=118 key=hanukkah label=Hanukkah group=holiday palette=hanukkah uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=119 key=gradient label=Gradient group=still palette=dusk uses=intensity,palette flashes=0 listed=1 plane=0
      effect rev=120 key=stripes label=Stripes group=still palette=retro uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=121 key=spotlights label=Spotlights group=still palette= uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=122 key=fairy_lights label=Fairy%20lights group=still palette=warm_white uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=123 key=marble label=Marble group=still palette=mint uses=intensity,palette flashes=0 listed=1 plane=0
      effect rev=124 key=progress label=Progress group=still palette= uses= flashes=0 listed=0 plane=0
      effect rev=125 key=picture label=Picture group=still palette= uses= flashes=0 listed=0 plane=0
      palette rev=126 key=default label=Effect's%20own colors= custom=0 positions= hard=0 origin=0
      palette rev=127 key=color label=Light's%20colour colors= custom=0 positions= hard=0 origin=0
      palette rev=128 key=rainbow label=Rainbow colors=ff0000,f58a00,d2d200,78f500,00ff14,00e6b4,00aaf0,0032ff,8200fa,dc00be custom=0 positions= hard=0 origin=0
      palette rev=129 key=pastel label=Pastel colors=ff8ca0,ffbe78,f0eb82,87f5a5,82c8ff,c396ff custom=0 positions= hard=0 origin=0
      palette rev=130 key=carnival label=Carnival colors=ff1432,ffb400,0ae65a,0a96ff,c828f0 custom=0 positions= hard=0 origin=0
  - request: sync epoch=296232373 since=130
    reply: |-
      ok bytes=3894 protocol=1 oldest=1 epoch=296232373 rev=164 more=1
      palette rev=131 key=neon label=Neon colors=ff0a96,821eff,00dcf0,8cff0a custom=0 positions= hard=0 origin=0
      palette rev=132 key=jewels label=Jewels colors=dc0a3c,8c14d2,1437eb,00b978,eb9b0a custom=0 positions= hard=0 origin=0
      palette rev=133 key=candy label=Candy colors=ff3c8c,ffc8dc,50e1dc,ffe164,b964ff custom=0 positions= hard=0 origin=0
      palette rev=134 key=retro label=Retro colors=e6411e,f59628,f0d28c,28aa9b,1e5f96 custom=0 positions= hard=0 origin=0
      palette rev=135 key=synthwave label=Synthwave colors=2814dc,8c0fe6,ff1ea0,ff7846,ffc83c custom=0 positions= hard=0 origin=0
      palette rev=136 key=tropical label=Tropical colors=00c8b4,6ee63c,ffd214,ff7823,ff2d73 custom=0 positions= hard=0 origin=0
      palette rev=137 key=fire label=Fire colors=c80a00,ff3200,ff6e00,ffa50a,ffd764 custom=0 positions= hard=0 origin=0
      palette rev=138 key=candlelight label=Candlelight colors=ff5a05,ff8214,ffa537 custom=0 positions= hard=0 origin=0
      palette rev=139 key=embers label=Embers colors=b40500,eb2300,ff5500,ff9114 custom=0 positions= hard=0 origin=0
      palette rev=140 key=lava label=Lava colors=780546,d70a1e,ff4600,ff9600 custom=0 positions= hard=0 origin=0
      palette rev=141 key=gold label=Gold colors=d7730a,ffaa23,ffd278,fff0c8 custom=0 positions= hard=0 origin=0
      palette rev=142 key=warm_white label=Warm%20white colors=ffa550,ffc382,ffdcb4 custom=0 positions= hard=0 origin=0
      palette rev=143 key=dawn label=Dawn colors=d21e14,ff500f,ff9128,ffc878,ffebd2 custom=0 positions= hard=0 origin=0
      palette rev=144 key=dusk label=Dusk colors=281eb4,821ea0,e62850,ff6919,ffb450 custom=0 positions= hard=0 origin=0
      palette rev=145 key=desert label=Desert colors=a53723,dc6932,f0a55a,f5d7a0 custom=0 positions= hard=0 origin=0
      palette rev=146 key=autumn label=Autumn colors=a5140f,e14b05,f59105,dcbe1e,828c14 custom=0 positions= hard=0 origin=0
      palette rev=147 key=citrus label=Citrus colors=ff6400,ffaf00,f0eb1e,82e614 custom=0 positions= hard=0 origin=0
      palette rev=148 key=forest label=Forest colors=056432,149b23,69c819,d2e146,fff0a0 custom=0 positions= hard=0 origin=0
      palette rev=149 key=meadow label=Meadow colors=23b437,9bdc32,ffe646,fff5dc,c882f0 custom=0 positions= hard=0 origin=0
      palette rev=150 key=fireflies label=Fireflies colors=78e60a,c3f014,fad723 custom=0 positions= hard=0 origin=0
      palette rev=151 key=mint label=Mint colors=00a578,3ce1a5,beffe1 custom=0 positions= hard=0 origin=0
      palette rev=152 key=aurora label=Aurora colors=00be8c,0aff5a,28e6a5,5a6ef0,d237dc custom=0 positions= hard=0 origin=0
      palette rev=153 key=ocean label=Ocean colors=0519a0,0050d7,0096dc,14d2d2,c8faff custom=0 positions= hard=0 origin=0
      palette rev=154 key=lagoon label=Lagoon colors=0078af,00b9be,46e6d2,e1fff0 custom=0 positions= hard=0 origin=0
      palette rev=155 key=peacock label=Peacock colors=0f28d2,008ca0,0ac850,8ce63c custom=0 positions= hard=0 origin=0
      palette rev=156 key=beach label=Beach colors=0046c8,00a0d2,5ae6dc,f5ffff,ffb964 custom=0 positions= hard=0 origin=0
      palette rev=157 key=ice label=Ice colors=2355f0,5aa5ff,afdcff,f5faff custom=0 positions= hard=0 origin=0
      palette rev=158 key=sky label=Sky colors=0a78ff,28a0ff,dcdce6,fff0d7 custom=0 positions= hard=0 origin=0
      palette rev=159 key=storm label=Storm colors=28329b,5055be,9b96eb,ebebff custom=0 positions= hard=0 origin=0
      palette rev=160 key=night label=Night colors=0f19aa,4664f0,bed2ff,ffe6b9 custom=0 positions= hard=0 origin=0
      palette rev=161 key=nebula label=Nebula colors=140fb4,6414dc,d21eb4,ff6e8c,64d2ff custom=0 positions= hard=0 origin=0
      palette rev=162 key=lavender label=Lavender colors=5528d2,915af0,cda5ff,f5dcff custom=0 positions= hard=0 origin=0
      palette rev=163 key=orchid label=Orchid colors=780ab4,d20adc,ff28b4,ffb4f0 custom=0 positions= hard=0 origin=0
      palette rev=164 key=blossom label=Blossom colors=eb3778,ff7daa,ffbed2,ffebe6 custom=0 positions= hard=0 origin=0
  - request: sync epoch=296232373 since=164
    reply: |-
      ok bytes=3941 protocol=1 oldest=1 epoch=296232373 rev=202 more=1
      palette rev=165 key=roses label=Roses colors=c30523,ff0f41,ff468c,ffa0be custom=0 positions= hard=0 origin=0
      palette rev=166 key=meter label=Meter colors=00dc32,5aeb00,ffc800,ff1400 custom=0 positions= hard=0 origin=0
      palette rev=167 key=phosphor label=Phosphor colors=00b923,14ff46,d2ffd7 custom=0 positions= hard=0 origin=0
      palette rev=168 key=traffic label=Traffic colors=ff0f05,ff8c0a,ffebc3 custom=0 positions= hard=0 origin=0
      palette rev=169 key=red_and_blue label=Red%20and%20blue colors=ff0505,0a23ff custom=0 positions= hard=0 origin=0
      palette rev=170 key=christmas label=Christmas colors=ff0a0a,05d223,ffb42d custom=0 positions= hard=0 origin=0
      palette rev=171 key=vintage_bulbs label=Vintage%20bulbs colors=f00a05,ff6905,0ab41e,0f32e6 custom=0 positions= hard=0 origin=0
      palette rev=172 key=candy_cane label=Candy%20cane colors=ff0a14,ffebdc custom=0 positions= hard=0 origin=0
      palette rev=173 key=halloween label=Halloween colors=690ad2,ff6400,64f00a custom=0 positions= hard=0 origin=0
      palette rev=174 key=hanukkah label=Hanukkah colors=0f37e6,8cbeff,ffd28c custom=0 positions= hard=0 origin=0
      palette rev=175 key=diwali label=Diwali colors=d70a82,ff4b14,ff9b0a,ffd250 custom=0 positions= hard=0 origin=0
      palette rev=176 key=lanterns label=Lanterns colors=e60505,ff230a,ffa51e custom=0 positions= hard=0 origin=0
      joined rev=177 id=garland name=Garland key=444844161 mode=end_to_end parts=wreath,cone backwards=0,1 spaces=0,4 space_after=0
      joined rev=178 id=twins name=Twins key=1240252215 mode=alike parts=star,tip backwards=0,0 spaces=0,0 space_after=0
      meter rev=181 strip=desk power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      meter rev=183 strip=shelf power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      meter rev=185 strip=cove power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      strip rev=186 id=panel name=Panel pin=19 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=0 fault=0 chip=TZ2812 pixels=64 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed= dither_bits=3 frame_us=1482 refill_ns=29200
      meter rev=187 strip=panel power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      meter rev=189 strip=stairs power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      strip rev=190 id=tree name=Tree pin=22 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=0 fault=0 chip=TZ2812 pixels=44 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps=40-41,43-43 changed= dither_bits=3 frame_us=1044 refill_ns=29200
      meter rev=191 strip=tree power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      zone rev=195 id=wreath strip=tree name=Wreath from=0 to=11 layout=plain order=1 yaml=1
      zone rev=196 id=cone strip=tree name=Cone from=12 to=31 layout=plain order=2 yaml=1
      zone rev=197 id=star strip=tree name=Star from=32 to=35 layout=plain order=3 yaml=1
      zone rev=198 id=tip strip=tree name=Tip from=36 to=39 layout=plain order=4 yaml=1
      shape rev=199 id=panel type=matrix width=8 height=8 start=bottom_left vertical=1 serpentine=0 tile_width=4 tile_height=4 tile_start=top_right tile_vertical=1 tile_serpentine=1 pixels=64 yaml=1 changed=0
      shape rev=200 id=stairs type=steps lengths=12,10,8 start=bottom_right serpentine=1 pixels=30 yaml=1 changed=0
      shape rev=201 id=wreath type=ring rotation=90 counterclockwise=1 pixels=0 yaml=1 changed=0
      shape rev=202 id=cone type=spiral turns=3 start=top_left pixels=0 yaml=1 changed=0
  - request: sync epoch=296232373 since=202
    reply: |-
      ok bytes=3645 protocol=1 oldest=1 epoch=296232373 rev=247 more=1
      shape rev=203 id=star type=map width=3 height=2 blob=9d0e4166c610-16 pixels=4 yaml=1 changed=0
      shape rev=204 id=tip type=ring rotation=0 counterclockwise=0 pixels=0 yaml=1 changed=0
      shape rev=205 id=garland type=matrix width=6 height=6 start=top_left vertical=0 serpentine=1 tile_width=6 tile_height=6 tile_start=top_left tile_vertical=0 tile_serpentine=0 pixels=36 yaml=1 changed=0
      light rev=216 id=wreath on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=217 id=cone on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      strip rev=222 id=desk name=Desk pin=16 max_pixels=120 fitted_pixels=120 ceiling_ma=4000 ddp_port=0 fault=0 chip=TZ2812 pixels=90 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=4000 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=pixels dither_bits=2 frame_us=2052 refill_ns=58400
      strip rev=223 id=cove name=Caf%C3%A9%20"cove"%20%F0%9F%8C%88 pin=18 max_pixels=40 fitted_pixels=40 ceiling_ma=0 ddp_port=0 fault=0 chip=SLOWER pixels=30 skip=2 color_order=RGBW reverse=0 dither=1 ddp=1 max_current_ma=900 gamma_percent=240 red_percent=95 green_percent=85 blue_percent=75 white_percent=65 white_kelvin=4000 gain=0 framing=unconfirmed transition_ms=250 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=chip,pixels,skip,color_order,reverse,dither,max_current_ma,gamma_percent,red_percent,green_percent,blue_percent,white_percent,white_kelvin,transition_ms,power_on dither_bits=3 frame_us=1235 refill_ns=29200
      strip rev=224 id=shelf name=Shelf pin=17 max_pixels=40 fitted_pixels=40 ceiling_ma=0 ddp_port=14050 fault=0 chip=TX1816 pixels=20 skip=0 color_order=GRB reverse=0 dither=1 ddp=0 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=5 framing=header transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=ddp,gain,framing dither_bits=0 frame_us=775 refill_ns=45600
      zone rev=226 id=desk_left strip=desk name=Desk%20left from=0 to=19 layout=plain order=1 yaml=1
      light rev=233 id=desk_right on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      zone rev=235 id=desk_right strip=desk name=Desk%20right from=45 to=59 layout=reversed order=2 yaml=1
      zone rev=236 id=nook strip=desk name=Zo%C3%AB's%20<nook> from=70 to=89 layout=plain order=3 yaml=0
      palette rev=238 key=team label=Home%20team colors=000080,ffd700 custom=1 positions= hard=0 origin=0
      preset rev=242 name=Soir%C3%A9e%20100%25%20%F0%9F%8E%AC color=ff800000 kelvin=0 effect=comet palette=team colors= speed=35 intensity=70 backdrop= reverse=0 direction=auto brightness=0 zones=0 blob= origin=0
  - request: sync epoch=296232373 since=247
    reply: |-
      ok bytes=3853 protocol=1 oldest=1 epoch=296232373 rev=285 more=1
      light rev=248 id=shelf on=1 brightness=120 color=ff800000 kelvin=0 effect=comet palette=team colors= speed=35 intensity=70 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset=Soir%C3%A9e%20100%25%20%F0%9F%8E%AC cover= shown_brightness=120 colored=0 fading=0 beat=0 playlist= step=0 entry=Soir%C3%A9e%20100%25%20%F0%9F%8E%AC
      light rev=252 id=desk on=1 brightness=255 color=ffffff00 kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=picture
      light rev=253 id=nook on=1 brightness=255 color=ff00ff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      strip rev=255 id=stairs name=Stairs pin=21 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=14051 fault=0 chip=TZ2812 pixels=30 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=rgbw ddp_wakes=0 ddp_full=0 ddp_timeout_ms=0 gaps=6-7,28-28 changed=ddp_untyped,ddp_wakes,ddp_full,ddp_timeout_ms,gaps dither_bits=3 frame_us=738 refill_ns=29200
      storage rev=256 state=ok saves=0 lineage=1486272647 started=296232363 edits=0 flash_bytes=458752 flash_room=163840 flash_used=1401 held_strips= held_zones=0 held_presets=0 held_palettes=0 held_playlists=0 pictures= unsaved_pictures= held_effects=0
      light rev=261 id=stairs on=1 brightness=255 color=ffffff00 kelvin=0 effect=fire palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=fire
      light rev=264 id=cove on=1 brightness=255 color=000000ff kelvin=0 effect=progress palette=default colors= speed=22 intensity=50 backdrop= reverse=0 direction=auto progress=4000 background=000028 progress_reverse=1 progress_direction=wire preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=progress
      light rev=265 id=desk_left on=0 brightness=255 color=ffb45d00 kelvin=2700 effect=off palette=default colors= speed=12 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      palette rev=266 key=flag label=Flag colors=ff0000,0000ff custom=1 positions=0,50 hard=1 origin=0
      palette rev=267 key=lent label=Lent colors=00ff00 custom=1 positions= hard=0 origin=4321
      zone rev=272 id=ledge strip=cove name=Ledge from=20 to=29 layout=plain order=1 yaml=0
      light rev=274 id=ledge on=1 brightness=255 color=000000ff kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=picture
      preset rev=277 name=Whole%20tree color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto brightness=255 zones=1 blob=4eed01475e28-300 origin=0
      preset rev=281 name=Segments color=ff000000 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto brightness=0 zones=1 blob=9bbefa6486bf-247 origin=0
  - request: sync epoch=296232373 since=285
    reply: |-
      ok bytes=1913 protocol=1 oldest=1 epoch=296232373 rev=301 more=0
      light rev=286 id=star on=1 brightness=255 color=ffffff00 kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset=Whole%20tree cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=Whole%20tree
      light rev=288 id=tree on=1 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 stamp=4 playlist= step=0 entry=off
      light rev=289 id=tip on=1 brightness=70 color=ffffff00 kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=70 colored=0 fading=0 beat=0 playlist= step=0 entry=picture
      preset rev=290 name=Lent%20painting color=ff000000 kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto brightness=0 zones=0 blob=d6e4902075d4-111 origin=4321
      preset rev=295 name=Dusk color=ffffff00 kelvin=0 effect=comet palette=default colors=ff0000,0000ff speed=50 intensity=50 backdrop=000900 reverse=1 direction=up brightness=90 zones=0 blob= origin=0
      light rev=297 id=panel on=1 brightness=90 color=ffffff00 kelvin=0 effect=off palette=default colors=ff0000,0000ff speed=50 intensity=50 backdrop=000900 reverse=1 direction=up progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=90 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      playlist rev=299 name=Advent blob=ade8be942595-69 steps=2 duration_ms=3600500 shuffle=1 end=off origin=0 transition_ms=2000
- call: save_playlist
  arguments:
    name: Winter
    steps:
    - {effect: snow, duration_ms: 3600000}
    end: hold
  exchanges:
  - {request: put id=1d7440cd-74 epoch=296232373 since=301 blob=16d2d0ef2813-37 offset=0 data=c3RlcCBlZmZlY3Q9c25vdyBkdXJhdGlvbl9tcz0zNjAwMDAwCg==, reply: ok bytes=51 protocol=1 oldest=1 epoch=296232373 rev=301 more=0}
  - request: save_playlist id=1d7440cd-75 epoch=296232373 since=301 name=Winter end=hold blob=16d2d0ef2813-37
    reply: |-
      ok bytes=157 protocol=1 oldest=1 epoch=296232373 rev=302 more=0
      playlist rev=302 name=Winter blob=16d2d0ef2813-37 steps=1 duration_ms=3600000 shuffle=0 end=hold origin=0
- call: set_joined_shape
  arguments:
    key: 77
    canvas: 100
    shape: {type: matrix, width: 10, height: 10}
  exchanges:
  - request: set_shape id=1d7440cd-76 epoch=296232373 since=302 joined=77 canvas=100 type=matrix width=10 height=10 start=top_left vertical=0 serpentine=1 tile_width=10 tile_height=10 tile_start=top_left tile_vertical=0 tile_serpentine=0
    reply: |-
      ok bytes=259 protocol=1 oldest=1 epoch=296232373 rev=303 more=0
      shape rev=303 id=joined/77 type=matrix width=10 height=10 start=top_left vertical=0 serpentine=1 tile_width=10 tile_height=10 tile_start=top_left tile_vertical=0 tile_serpentine=0 pixels=100 yaml=0 changed=1
- call: set_light
  arguments:
    light: panel
    change:
      beat: joined
      at_us: 1790000000000000
      membership:
        joined: 77
        slice: {canvas: 100, offset: 36, backwards: true}
        stamp: 5
    transition_ms: 0
    effect: comet
    tuning: own
    speed: 64
  exchanges:
  - request: set id=1d7440cd-77 epoch=296232373 since=303 light=panel transition_ms=0 effect=comet tuning=own speed=64 rules=1 beat=1442646275 at_us=1790000000000000 joined=77 canvas=100 offset=36 backwards=1 stamp=5
    reply: |-
      ok bytes=459 protocol=1 oldest=1 epoch=296232373 rev=304 more=0
      light rev=304 id=panel on=1 brightness=90 color=ffffff00 kelvin=0 effect=comet palette=default colors= speed=64 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=90 colored=1 fading=0 beat=1442646275 start_us=1790000000000000 joined=77 canvas=100 offset=36 backwards=1 stamp=5 playlist= step=0 entry=comet
- call: set_light
  arguments:
    light: panel
    change:
      beat: joined
      at_us: 1790000000000000
      membership:
        joined: 77
        slice: {canvas: 100, offset: 36, backwards: true}
        stamp: 6
    transition_ms: 0
    effect: fire
  exchanges:
  - request: set id=1d7440cd-78 epoch=296232373 since=304 light=panel transition_ms=0 effect=fire rules=1 beat=1442646275 at_us=1790000000000000 joined=77 canvas=100 offset=36 backwards=1 stamp=6
    reply: |-
      ok bytes=457 protocol=1 oldest=1 epoch=296232373 rev=306 more=0
      light rev=306 id=panel on=1 brightness=90 color=ffffff00 kelvin=0 effect=fire palette=default colors= speed=64 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=90 colored=0 fading=0 beat=1442646275 start_us=1790000000000000 joined=77 canvas=100 offset=36 backwards=1 stamp=6 playlist= step=0 entry=fire
- call: paint_canvas
  arguments:
    joined: 77
    canvas: 100
    pixels:
      0: [255, 0, 0]
      99: [0, 0, 0, 255]
  exchanges:
  - {request: 'paint_canvas id=1d7440cd-79 epoch=296232373 since=306 joined=77 canvas=100 channels=4 runs=99:AAAA/w==,0:/wAAAA== fresh=1', reply: ok bytes=51 protocol=1 oldest=1 epoch=296232373 rev=306 more=0}
- call: set_light
  arguments:
    light: panel
    change:
      membership: {joined: 0}
    transition_ms: 0
  exchanges:
  - request: set id=1d7440cd-80 epoch=296232373 since=306 light=panel transition_ms=0 rules=1 joined=0
    reply: |-
      ok bytes=414 protocol=1 oldest=1 epoch=296232373 rev=307 more=0
      light rev=307 id=panel on=1 brightness=90 color=ffffff00 kelvin=0 effect=fire palette=default colors= speed=64 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=90 colored=0 fading=0 beat=1442646275 start_us=1790000000000000 stamp=6 playlist= step=0 entry=fire
- call: set_light
  arguments:
    light: panel
    change:
      beat: ''
      at_us: 1790000000000000
      follows: [1234, 1789999995000000]
    transition_ms: 0
    effect: rainbow
  exchanges:
  - request: set id=1d7440cd-81 epoch=296232373 since=307 light=panel transition_ms=0 effect=rainbow rules=1 beat=1234 at_us=1790000000000000 start_us=1789999995000000
    reply: |-
      ok bytes=414 protocol=1 oldest=1 epoch=296232373 rev=308 more=0
      light rev=308 id=panel on=1 brightness=90 color=ffffff00 kelvin=0 effect=rainbow palette=default colors= speed=64 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=90 colored=0 fading=0 beat=1234 start_us=1789999995000000 stamp=6 playlist= step=0 entry=rainbow
- call: set_light
  arguments:
    light: garland
    change: {beat: garland, at_us: 1790000000000000}
    transition_ms: 0
    'on': true
    effect: comet
    tuning: own
    speed: 73
  exchanges:
  - request: set id=1d7440cd-82 epoch=296232373 since=308 light=garland transition_ms=0 on=1 effect=comet tuning=own speed=73 rules=1 beat=444844161 at_us=1790000000000000
    reply: |-
      ok bytes=883 protocol=1 oldest=1 epoch=296232373 rev=312 more=0
      light rev=309 id=wreath on=1 brightness=255 color=ffffff00 kelvin=0 effect=comet palette=default colors= speed=73 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=444844161 start_us=1790000000000000 joined=444844161 canvas=36 stamp=1790000000000 playlist= step=0 entry=comet
      light rev=312 id=cone on=1 brightness=255 color=ffffff00 kelvin=0 effect=comet palette=default colors= speed=73 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=444844161 start_us=1790000000000000 joined=444844161 canvas=36 offset=16 backwards=1 stamp=1790000000000 playlist= step=0 entry=comet
- call: set_light
  arguments:
    light: garland
    change: {beat: garland again, at_us: 1790000000000000}
    transition_ms: 0
    effect: rainbow
    tuning: own
  exchanges:
  - request: set id=1d7440cd-83 epoch=296232373 since=312 light=garland transition_ms=0 effect=rainbow tuning=own rules=1 beat=20534112 at_us=1790000000000000
    reply: |-
      ok bytes=889 protocol=1 oldest=1 epoch=296232373 rev=316 more=0
      light rev=314 id=wreath on=1 brightness=255 color=ffffff00 kelvin=0 effect=rainbow palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=20534112 start_us=1790000000000000 joined=444844161 canvas=36 stamp=1790000000001 playlist= step=0 entry=rainbow
      light rev=316 id=cone on=1 brightness=255 color=ffffff00 kelvin=0 effect=rainbow palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=20534112 start_us=1790000000000000 joined=444844161 canvas=36 offset=16 backwards=1 stamp=1790000000001 playlist= step=0 entry=rainbow
- call: set_shape
  arguments:
    light: wreath
    shape: {type: spiral, turns: 2}
  exchanges:
  - request: set_shape id=1d7440cd-84 epoch=296232373 since=316 light=wreath type=spiral turns=2 start=bottom_left
    reply: |-
      ok bytes=139 protocol=1 oldest=1 epoch=296232373 rev=317 more=0
      shape rev=317 id=wreath type=spiral turns=2 start=bottom_left pixels=0 yaml=1 changed=1
- call: set_shape
  arguments: {light: wreath, shape: null}
  exchanges:
  - request: set_shape id=1d7440cd-85 epoch=296232373 since=317 light=wreath reset=1
    reply: |-
      ok bytes=142 protocol=1 oldest=1 epoch=296232373 rev=318 more=0
      shape rev=318 id=wreath type=ring rotation=90 counterclockwise=1 pixels=0 yaml=1 changed=0
- call: set_shape
  arguments:
    light: cone
    shape: {type: ring, rotation: 45, counterclockwise: true}
  exchanges:
  - request: set_shape id=1d7440cd-86 epoch=296232373 since=318 light=cone type=ring rotation=45 counterclockwise=1
    reply: |-
      ok bytes=140 protocol=1 oldest=1 epoch=296232373 rev=319 more=0
      shape rev=319 id=cone type=ring rotation=45 counterclockwise=1 pixels=0 yaml=1 changed=1
- call: set_shape
  arguments:
    light: nook
    shape:
      type: steps
      lengths: [8, 12]
      serpentine: true
  exchanges:
  - request: set_shape id=1d7440cd-87 epoch=296232373 since=319 light=nook type=steps lengths=8,12 start=bottom_left serpentine=1
    reply: |-
      ok bytes=155 protocol=1 oldest=1 epoch=296232373 rev=320 more=0
      shape rev=320 id=nook type=steps lengths=8,12 start=bottom_left serpentine=1 pixels=20 yaml=0 changed=1
- call: set_shape
  arguments:
    light: tip
    shape:
      type: map
      width: 2
      height: 2
      points: !!binary |
        AAAAAP//AAD/////AAD//w==
  exchanges:
  - {request: put id=1d7440cd-88 epoch=296232373 since=320 blob=11195c29f19d-16 offset=0 data=AAAAAP//AAD/////AAD//w==, reply: ok bytes=51 protocol=1 oldest=1 epoch=296232373 rev=320 more=0}
  - request: set_shape id=1d7440cd-89 epoch=296232373 since=320 light=tip type=map width=2 height=2 blob=11195c29f19d-16
    reply: |-
      ok bytes=145 protocol=1 oldest=1 epoch=296232373 rev=321 more=0
      shape rev=321 id=tip type=map width=2 height=2 blob=11195c29f19d-16 pixels=4 yaml=1 changed=1
- call: set_shape
  arguments:
    light: desk
    shape: {type: matrix, width: 2, height: 2}
  exchanges:
  - {request: set_shape id=1d7440cd-90 epoch=296232373 since=321 light=desk type=matrix width=2 height=2 start=top_left vertical=0 serpentine=1 tile_width=2 tile_height=2 tile_start=top_left tile_vertical=0 tile_serpentine=0, reply: 'error code=wrong_length field=type value=matrix message=type%20has%204%20pixels,%20but%20the%20light%20has%2090 needs=4 length=90'}
- call: picture_range
  arguments: {light: desk, first: 1, count: 3}
  exchanges:
  - request: picture lights=desk first=1 count=3
    reply: |-
      ok bytes=98 protocol=1 oldest=1 epoch=296232373 rev=0 more=0
      picture light=desk length=90 pixels=AB0AAAAdAAAd
- call: sample
  arguments:
    effect: comet
    colors:
    - [255, 0, 0]
    backdrop: [0, 0, 255]
    reverse: true
    direction: up
    color: [0, 255, 0]
    intensity: 20
    shape: {type: matrix, width: 2, height: 2}
    pixels: 4
    frames: 1
  exchanges:
  - request: sample type=matrix width=2 height=2 start=top_left vertical=0 serpentine=1 tile_width=2 tile_height=2 tile_start=top_left tile_vertical=0 tile_serpentine=0 effect=comet colors=ff0000 backdrop=0000ff reverse=1 direction=up intensity=20 color=00ff00 pixels=4 frames=1
    reply: |-
      ok bytes=80 protocol=1 oldest=1 epoch=296232373 rev=0 more=0
      sample pixels=4wAc4wAcAAD/AAD/
- call: set_light
  arguments:
    light: stairs
    change: {}
    transition_ms: 0
    'on': false
  exchanges:
  - request: set id=1d7440cd-91 epoch=296232373 since=321 light=stairs transition_ms=0 on=0 rules=1
    reply: |-
      ok bytes=374 protocol=1 oldest=1 epoch=296232373 rev=322 more=0
      light rev=322 id=stairs on=0 brightness=255 color=ffffff00 kelvin=0 effect=fire palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=fire
- call: set_light
  arguments:
    light: stairs
    change: {at_us: 1790000000000000}
    transition_ms: 0
    walk: end
    walk_step_ms: 10000
    walk_hold_ms: 3600000
    walk_brightness: 40
  exchanges:
  - request: set id=1d7440cd-92 epoch=296232373 since=322 light=stairs transition_ms=0 walk=end walk_step_ms=10000 walk_hold_ms=3600000 walk_brightness=40 rules=1 at_us=1790000000000000
    reply: |-
      ok bytes=383 protocol=1 oldest=1 epoch=296232373 rev=323 more=0
      light rev=323 id=stairs on=1 brightness=255 color=ffffff00 kelvin=0 effect=fire palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=40 colored=0 fading=0 beat=0 walking=1 playlist= step=0 entry=fire
- call: set_light
  arguments:
    light: stairs
    change: {}
    transition_ms: 0
    'on': false
  exchanges:
  - request: set id=1d7440cd-93 epoch=296232373 since=323 light=stairs transition_ms=0 on=0 rules=1
    reply: |-
      ok bytes=374 protocol=1 oldest=1 epoch=296232373 rev=324 more=0
      light rev=324 id=stairs on=0 brightness=255 color=ffffff00 kelvin=0 effect=fire palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=fire
- call: set_light
  arguments:
    light: stairs
    change: {}
    transition_ms: 0
    text: Low
  exchanges:
  - {request: set id=1d7440cd-94 epoch=296232373 since=324 light=stairs transition_ms=0 text=Low rules=1, reply: error code=needs_matrix field=text value=Low message=text%20needs%20a%20matrix%20of%205%20rows%20or%20more rows=5}
- call: set_light
  arguments:
    light: panel
    change: {}
    transition_ms: 0
    text: Brief
    text_ms: 100
    text_brightness: 30
  exchanges:
  - {request: set id=1d7440cd-95 epoch=296232373 since=324 light=panel transition_ms=0 text=Brief text_ms=100 text_brightness=30 rules=1, reply: ok bytes=51 protocol=1 oldest=1 epoch=296232373 rev=324 more=0}
- call: set_light
  arguments:
    light: panel
    change: {beat: winter, at_us: 1790000000000000}
    transition_ms: 0
    playlist: Winter
  exchanges:
  - request: set id=1d7440cd-96 epoch=296232373 since=324 light=panel transition_ms=0 playlist=Winter rules=1 beat=491210408 at_us=1790000000000000
    reply: |-
      ok bytes=421 protocol=1 oldest=1 epoch=296232373 rev=325 more=0
      light rev=325 id=panel on=1 brightness=90 color=ffffff00 kelvin=0 effect=snow palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=90 colored=0 fading=0 beat=491210408 start_us=1790000000000000 stamp=6 playlist=Winter step=0 entry=Winter
- call: set_light
  arguments:
    light: panel
    change: {}
    transition_ms: 0
    text: 21° Zoë
    text_color: [0, 255, 0]
    text_over: effect
    text_speed: 70
    text_size: 5
    text_start_us: 1790000000000000
  exchanges:
  - request: set id=1d7440cd-97 epoch=296232373 since=325 light=panel transition_ms=0 text=21%C2%B0%20Zo%C3%AB text_color=00ff00 text_over=effect text_speed=70 text_size=5 text_start_us=1790000000000000 rules=1
    reply: |-
      ok bytes=540 protocol=1 oldest=1 epoch=296232373 rev=326 more=0
      light rev=326 id=panel on=1 brightness=90 color=ffffff00 kelvin=0 effect=snow palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=90 colored=0 fading=0 beat=491210408 start_us=1790000000000000 stamp=6 text=21%C2%B0%20Zo%C3%AB text_color=00ff0000 text_over=effect text_speed=70 text_size=5 text_start_us=1790000000000000 playlist=Winter step=0 entry=Winter
- call: draft
  arguments:
    key: draft_tank
    program: !!binary |
      AQICBg4cKwA6AMQAoQAAAADh9QUAAAAAAAAAAAAAAADoAwAAECcAANAHAADoAwAAAAAAAOgDAAD0
      AQAACgAAAG9jZWFuAE1hcmtzAFNoYXJlAHNlbnNvci50YW5rAGNvdmVyLnRhbms6Y3VycmVudF9w
      b3NpdGlvbgAHHAE0HQYcABwsHBwAKB4cBxwALBwcBDMcHAMyHBwBBh8BKxwfHAYfADAfHzQgAh8l
      ISA0IAEfJSIgMiEiISYiHDQcBx8lIxwyHCEjJiMhNCEIHyUkITIhHCQmJBwCHCkcHAUzHBwBLBwB
      HCglHCscHAAsHBwAKCYcNBwJHyUnHDIcIScmJyE0IQofJSghMiEcKCYoHDQcCx8lKRwyHCEpJikh
      NCEMHyUqITIhHComKhw0HA0fJR8cMhwhHyYfISYhHAgcCuAlDxrg4CJE4uAcGwngDg8c4eAaF+Eh
      4UTi4RHiHOHgGRfhH+FE4uER4hzh4BgX4SrhROLhEeIc4eAXF+Ep4UTi4RHiHOHgFhfhKOFE4uER
      4hzh4BUX4SfhROLhEeIc4eAUF+Ek4UTi4RHiHOHgExfhI+FE4uER4hzh4BIX4SDhROLhEeIc4OAQ
      ROLgEeIK4CYeIODgFuDgPuTgRN8d5OIAGC1EVPshGUAAAAAAAADwPwAAAAAAAABAAAAAAAAAAAAA
      AAAAAABZQAAAAAAAAPC/AAAAAAAASUAAAAAAAAAIQAAAAAAAABBAAAAAAAAAFEAAAAAAAAAYQAAA
      AAAAABxAAAAAAAAAIEAAAAAAAAAiQAAAAAABAAAAAAAAAAAAAAAAAAAAAAAAAP///////wAAAAAC
      AAAAAAAAAAQAAAAAAAAABgAAAAAAAAAIAAAAAAAAAAoAAAAAAAAADAAAAAAAAAAOAAAAAAAAABAA
      AAAAAAAAEgAAAAAA//8AAAAAAAA=
    label: Trial
    keep_ms: 600000
  exchanges:
  - request: draft id=1d7440cd-98 epoch=296232373 since=326 key=draft_tank program=AQICBg4cKwA6AMQAoQAAAADh9QUAAAAAAAAAAAAAAADoAwAAECcAANAHAADoAwAAAAAAAOgDAAD0AQAACgAAAG9jZWFuAE1hcmtzAFNoYXJlAHNlbnNvci50YW5rAGNvdmVyLnRhbms6Y3VycmVudF9wb3NpdGlvbgAHHAE0HQYcABwsHBwAKB4cBxwALBwcBDMcHAMyHBwBBh8BKxwfHAYfADAfHzQgAh8lISA0IAEfJSIgMiEiISYiHDQcBx8lIxwyHCEjJiMhNCEIHyUkITIhHCQmJBwCHCkcHAUzHBwBLBwBHCglHCscHAAsHBwAKCYcNBwJHyUnHDIcIScmJyE0IQofJSghMiEcKCYoHDQcCx8lKRwyHCEpJikhNCEMHyUqITIhHComKhw0HA0fJR8cMhwhHyYfISYhHAgcCuAlDxrg4CJE4uAcGwngDg8c4eAaF+Eh4UTi4RHiHOHgGRfhH+FE4uER4hzh4BgX4SrhROLhEeIc4eAXF+Ep4UTi4RHiHOHgFhfhKOFE4uER4hzh4BUX4SfhROLhEeIc4eAUF+Ek4UTi4RHiHOHgExfhI+FE4uER4hzh4BIX4SDhROLhEeIc4OAQROLgEeIK4CYeIODgFuDgPuTgRN8d5OIAGC1EVPshGUAAAAAAAADwPwAAAAAAAABAAAAAAAAAAAAAAAAAAABZQAAAAAAAAPC/AAAAAAAASUAAAAAAAAAIQAAAAAAAABBAAAAAAAAAFEAAAAAAAAAYQAAAAAAAABxAAAAAAAAAIEAAAAAAAAAiQAAAAAABAAAAAAAAAAAAAAAAAAAAAAAAAP///////wAAAAACAAAAAAAAAAQAAAAAAAAABgAAAAAAAAAIAAAAAAAAAAoAAAAAAAAADAAAAAAAAAAOAAAAAAAAABAAAAAAAAAAEgAAAAAA//8AAAAAAAA= label=Trial keep_ms=600000
    reply: |-
      ok bytes=355 protocol=1 oldest=1 epoch=296232373 rev=327 more=0
      effect rev=327 key=draft_tank label=Trial group=own palette=ocean uses=speed,palette,color flashes=0 listed=0 plane=0 custom=1 draft=1 blob= origin=0 pixel_cost=678 frame_cost=20128 sliders=1000:10000:2000:1000,0:1000:500:10 slider_0=Marks slider_1=Share entities=sensor.tank,cover.tank:current_position
- call: draft
  arguments: {key: draft_tank}
  exchanges:
  - {request: draft id=1d7440cd-99 epoch=296232373 since=327 key=draft_tank, reply: ok bytes=51 protocol=1 oldest=1 epoch=296232373 rev=327 more=0}
- call: set_light
  arguments:
    light: stairs
    change: {}
    transition_ms: 0
    'on': true
    effect: draft_tank
  exchanges:
  - request: set id=1d7440cd-100 epoch=296232373 since=327 light=stairs transition_ms=0 on=1 effect=draft_tank rules=1
    reply: |-
      ok bytes=395 protocol=1 oldest=1 epoch=296232373 rev=328 more=0
      light rev=328 id=stairs on=1 brightness=255 color=ffffff00 kelvin=0 effect=draft_tank palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto sliders= progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=draft_tank
- call: save_preset
  arguments: {light: stairs, name: Refused}
  exchanges:
  - {request: save_preset id=1d7440cd-101 epoch=296232373 since=328 light=stairs name=Refused, reply: 'error code=is_draft field=light value=stairs message=light%20shows%20a%20draft,%20which%20a%20preset%20can''t%20hold:%20save%20the%20effect%20first'}
- call: remove_effect
  arguments: {key: draft_tank}
  exchanges:
  - request: remove_effect id=1d7440cd-102 epoch=296232373 since=328 key=draft_tank
    reply: |-
      ok bytes=3891 protocol=1 oldest=1 epoch=296232374 rev=17 more=1
      board rev=1 version=0.2.0 model=ESP32 max_current_ma=20000 commands=sync,set,paint,notify,configure,save_zone,remove_zone,reset_zones,save_preset,remove_preset,save_palette,remove_palette,check,import,dismiss,picture,sample,export,painting,whites,put,get,memory,put_preset,rename_preset,save_playlist,remove_playlist,clock,paint_canvas,set_shape,save_effect,remove_effect,draft,live patterns=solid,blink,pulse,sweep min_kelvin=2000 max_kelvin=6500 max_zones=32 max_presets=32 max_palettes=16 max_colors=16 max_name=64 max_request=8192 features=rules,dimming,white_paint,stream_settings,memory,blobs,colors,library,playlists,clock,joined,gaps,shapes,walk,text,programs max_look_colors=8 max_bodies=64 max_playlists=16 max_steps=64 max_effects=32
      chip rev=2 key=MYCHIP label=MYCHIP bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,6400 margin_ps=50000
      chip rev=3 key=SLOWER label=SLOWER bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=22,51,51,22,24000 margin_ps=75000
      chip rev=4 key=BZ1815 label=BZ1815 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,16000 margin_ps=100000
      chip rev=5 key=SK6812 label=SK6812%20(RGB) bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=650 gains_ua= resolution_hz=80000000 ticks=24,72,54,42,16000 margin_ps=75000
      chip rev=6 key=SK6812-012 label=SK6812-012 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=650 gains_ua= resolution_hz=80000000 ticks=24,72,64,32,6400 margin_ps=100000
      chip rev=7 key=SK6812-RGBW label=SK6812%20(RGBW) bits=8 color_order=GRBW voltage_mv=5000 channel_ua=10000 idle_ua=1000 gains_ua= resolution_hz=80000000 ticks=24,72,48,48,6400 margin_ps=150000
      chip rev=8 key=TX1812 label=TX1812 bits=8 color_order=GRB voltage_mv=5000 channel_ua=20000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,49,48,25,6400 margin_ps=32500
      chip rev=9 key=TX1816 label=TX1816 bits=16 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=800 gains_ua=710,1070,1460,1810,2180,2550,2940,3300,3630,3980,4360,4740,5110,5480,5870,6240,6470,6830,7220,7600,7960,8340,8730,9080,9400,9770,10150,10540,10900,11270,11670,12000 resolution_hz=80000000 ticks=19,38,38,19,6400 margin_ps=37500
      chip rev=10 key=TZ2812 label=TZ2812 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=22,51,51,22,6400 margin_ps=75000
      chip rev=11 key=WS2811 label=WS2811%20(12%20V) bits=8 color_order=RGB voltage_mv=12000 channel_ua=18500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=23,77,50,50,22400 margin_ps=37500
      chip rev=12 key=WS2811-5V label=WS2811%20(5%20V) bits=8 color_order=RGB voltage_mv=5000 channel_ua=18500 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=23,77,50,50,22400 margin_ps=37500
      chip rev=13 key=WS2811-V2 label=WS2811%20V2%20(12%20V) bits=8 color_order=RGB voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=14 key=WS2812B label=WS2812B bits=8 color_order=GRB voltage_mv=5000 channel_ua=15000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=25,57,64,47,22400 margin_ps=7500
      chip rev=15 key=WS2812B-CLASSIC label=WS2812B%20(classic) bits=8 color_order=GRB voltage_mv=5000 channel_ua=15000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=32,68,64,36,4000 margin_ps=150000
      chip rev=16 key=WS2812B-V5 label=WS2812B-V5 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=24,53,63,53,22400 margin_ps=80000
      chip rev=17 key=WS2813 label=WS2813 bits=8 color_order=GRB voltage_mv=5000 channel_ua=18000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=27,73,70,50,24000 margin_ps=37500
  - request: sync epoch=296232374 since=17
    reply: |-
      ok bytes=3946 protocol=1 oldest=1 epoch=296232374 rev=42 more=1
      chip rev=18 key=WS2813-2016 label=WS2813%20(2016) bits=8 color_order=GRB voltage_mv=5000 channel_ua=18000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=30,46,70,30,24000 margin_ps=75000
      chip rev=19 key=WS2813B-V5 label=WS2813B-V5 bits=8 color_order=GRB voltage_mv=5000 channel_ua=16000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=20 key=WS2814 label=WS2814,%20WS2814B%20(12%20V) bits=8 color_order=RGBW voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=21 key=WS2814-24V label=WS2814,%20WS2814B%20(24%20V) bits=8 color_order=RGBW voltage_mv=24000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=22 key=WS2814A label=WS2814A,%20WS2814C%20(12%20V) bits=8 color_order=WRGB voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=23 key=WS2814A-24V label=WS2814A,%20WS2814C%20(24%20V) bits=8 color_order=WRGB voltage_mv=24000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=24 key=WS2815 label=WS2815 bits=8 color_order=GRB voltage_mv=12000 channel_ua=15000 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=24,79,57,55,22400 margin_ps=80000
      chip rev=25 key=WS2815-2017 label=WS2815%20(2017) bits=8 color_order=GRB voltage_mv=12000 channel_ua=15000 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=24,53,87,24,22400 margin_ps=80000
      chip rev=26 key=WS2815B-V1 label=WS2815B-V1 bits=8 color_order=GRB voltage_mv=12000 channel_ua=12000 idle_ua=2000 gains_ua= resolution_hz=80000000 ticks=24,79,57,55,22400 margin_ps=80000
      chip rev=27 key=WS2816B label=WS2816B bits=16 color_order=GRB voltage_mv=5000 channel_ua=20000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=21,79,53,47,22400 margin_ps=57500
      chip rev=28 key=WS2816C label=WS2816C bits=16 color_order=GRB voltage_mv=5000 channel_ua=10500 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=21,79,53,47,22400 margin_ps=57500
      chip rev=29 key=ZH1809 label=ZH1809 bits=8 color_order=RGB voltage_mv=12000 channel_ua=9000 idle_ua=1600 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,6400 margin_ps=50000
      effect rev=30 key=candle label=Candle group=calm palette=candlelight uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=31 key=fire label=Fire group=calm palette=fire uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=32 key=embers label=Embers group=calm palette=embers uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=33 key=lava label=Lava group=calm palette=lava uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=34 key=flicker label=Flicker group=calm palette= uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=35 key=breathe label=Breathe group=calm palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=36 key=pulse label=Pulse group=calm palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=37 key=heartbeat label=Heartbeat group=calm palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=38 key=television label=Television group=calm palette=sky uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=39 key=sunrise label=Sunrise group=calm palette=dawn uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=40 key=sunset label=Sunset group=calm palette=dusk uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=41 key=aurora label=Aurora group=nature palette=aurora uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=42 key=clouds label=Clouds group=nature palette=sky uses=speed,intensity,palette flashes=0 listed=1 plane=0
  - request: sync epoch=296232374 since=42
    reply: |-
      ok bytes=3946 protocol=1 oldest=1 epoch=296232374 rev=72 more=1
      effect rev=43 key=starry_night label=Starry%20night group=nature palette=night uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=44 key=ocean label=Ocean group=nature palette=ocean uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=45 key=shore label=Shore group=nature palette=beach uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=46 key=pool label=Pool group=nature palette=lagoon uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=47 key=forest label=Forest group=nature palette=forest uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=48 key=fireflies label=Fireflies group=nature palette=fireflies uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=49 key=rain label=Rain group=nature palette=ice uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=50 key=snow label=Snow group=nature palette=ice uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=51 key=lightning label=Lightning group=nature palette=storm uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=52 key=horizon label=Horizon group=nature palette=dusk uses=speed,intensity,palette flashes=0 listed=1 plane=1
      effect rev=53 key=rainbow label=Rainbow group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=54 key=color_loop label=Colour%20loop group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=55 key=random label=Random group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=56 key=plasma label=Plasma group=colorful palette=synthwave uses=speed,intensity,palette flashes=1 listed=1 plane=1
      effect rev=57 key=color_waves label=Colour%20waves group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=58 key=satin label=Satin group=colorful palette=rainbow uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=59 key=tumble label=Tumble group=colorful palette=synthwave uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=60 key=weave label=Weave group=colorful palette=neon uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=61 key=mosaic label=Mosaic group=colorful palette=jewels uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=62 key=dissolve label=Dissolve group=colorful palette=candy uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=63 key=kaleidoscope label=Kaleidoscope group=colorful palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=64 key=watercolor label=Watercolour group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=65 key=spiral label=Spiral group=colorful palette=nebula uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=66 key=mandala label=Mandala group=colorful palette=jewels uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=1
      effect rev=67 key=metaballs label=Metaballs group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=68 key=ribbons label=Ribbons group=colorful palette=neon uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=69 key=color_wipe label=Colour%20wipe group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=70 key=sweep label=Sweep group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=71 key=fill label=Fill group=motion palette= uses=speed,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=72 key=comet label=Comet group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
  - request: sync epoch=296232374 since=72
    reply: |-
      ok bytes=3863 protocol=1 oldest=1 epoch=296232374 rev=100 more=1
      effect rev=73 key=comets label=Several%20comets group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=74 key=meteor label=Meteor group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=75 key=train label=Train group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=76 key=caterpillar label=Caterpillar group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=77 key=sine_waves label=Sine%20waves group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=78 key=chase label=Chase group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=79 key=theater_chase label=Theatre%20chase group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=80 key=bands label=Bands group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=81 key=scrolling_picture label=Scrolling%20picture group=motion palette=carnival uses=speed,palette flashes=1 listed=1 plane=0
      effect rev=82 key=scan label=Scan group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=83 key=scanner label=Scanner group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=84 key=double_scanner label=Double%20scanner group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=85 key=ripple label=Ripple group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=86 key=bouncing_balls label=Bouncing%20balls group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=87 key=popcorn label=Popcorn group=motion palette=candy uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=88 key=pendulums label=Pendulums group=motion palette=rainbow uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=89 key=cradle label=Newton's%20cradle group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=90 key=stack label=Stack group=motion palette=retro uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=91 key=traffic label=Traffic group=motion palette=traffic uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=92 key=curtain label=Curtain group=motion palette=lanterns uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=93 key=star_field label=Star%20field group=motion palette=night uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=94 key=tunnel label=Tunnel group=motion palette=synthwave uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=95 key=radar label=Radar group=motion palette=phosphor uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=1
      effect rev=96 key=falling_code label=Falling%20code group=motion palette=phosphor uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=97 key=twinkle label=Twinkle group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=98 key=random_twinkle label=Random%20twinkle group=sparkle palette=rainbow uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=99 key=two_color_twinkle label=Two-colour%20twinkle group=sparkle palette=candy_cane uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=100 key=three_color_twinkle label=Three-colour%20twinkle group=sparkle palette=christmas uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
  - request: sync epoch=296232374 since=100
    reply: |-
      ok bytes=3882 protocol=1 oldest=1 epoch=296232374 rev=130 more=1
      effect rev=101 key=glitter label=Glitter group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=102 key=sheen label=Sheen group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=103 key=fireworks label=Fireworks group=sparkle palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=104 key=strobe label=Strobe group=party palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=105 key=blink label=Blink group=party palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=106 key=siren label=Siren group=party palette=red_and_blue uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=107 key=disco label=Disco group=party palette=neon uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=108 key=equalizer label=Equalizer group=party palette=meter uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=109 key=christmas label=Christmas group=holiday palette=christmas uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=110 key=candy_cane label=Candy%20cane group=holiday palette=candy_cane uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=111 key=icicles label=Icicles group=holiday palette=ice uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=112 key=champagne label=Champagne group=holiday palette=gold uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=113 key=lanterns label=Lanterns group=holiday palette=lanterns uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=114 key=valentine label=Valentine group=holiday palette=roses uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=115 key=easter label=Easter group=holiday palette=pastel uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=116 key=halloween label=Halloween group=holiday palette=halloween uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=117 key=diwali label=Diwali group=holiday palette=diwali uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=118 key=hanukkah label=Hanukkah group=holiday palette=hanukkah uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=119 key=gradient label=Gradient group=still palette=dusk uses=intensity,palette flashes=0 listed=1 plane=0
      effect rev=120 key=stripes label=Stripes group=still palette=retro uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=121 key=spotlights label=Spotlights group=still palette= uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=122 key=fairy_lights label=Fairy%20lights group=still palette=warm_white uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=123 key=marble label=Marble group=still palette=mint uses=intensity,palette flashes=0 listed=1 plane=0
      effect rev=124 key=progress label=Progress group=still palette= uses= flashes=0 listed=0 plane=0
      effect rev=125 key=picture label=Picture group=still palette= uses= flashes=0 listed=0 plane=0
      palette rev=126 key=default label=Effect's%20own colors= custom=0 positions= hard=0 origin=0
      palette rev=127 key=color label=Light's%20colour colors= custom=0 positions= hard=0 origin=0
      palette rev=128 key=rainbow label=Rainbow colors=ff0000,f58a00,d2d200,78f500,00ff14,00e6b4,00aaf0,0032ff,8200fa,dc00be custom=0 positions= hard=0 origin=0
      palette rev=129 key=pastel label=Pastel colors=ff8ca0,ffbe78,f0eb82,87f5a5,82c8ff,c396ff custom=0 positions= hard=0 origin=0
      palette rev=130 key=carnival label=Carnival colors=ff1432,ffb400,0ae65a,0a96ff,c828f0 custom=0 positions= hard=0 origin=0
  - request: sync epoch=296232374 since=130
    reply: |-
      ok bytes=3894 protocol=1 oldest=1 epoch=296232374 rev=164 more=1
      palette rev=131 key=neon label=Neon colors=ff0a96,821eff,00dcf0,8cff0a custom=0 positions= hard=0 origin=0
      palette rev=132 key=jewels label=Jewels colors=dc0a3c,8c14d2,1437eb,00b978,eb9b0a custom=0 positions= hard=0 origin=0
      palette rev=133 key=candy label=Candy colors=ff3c8c,ffc8dc,50e1dc,ffe164,b964ff custom=0 positions= hard=0 origin=0
      palette rev=134 key=retro label=Retro colors=e6411e,f59628,f0d28c,28aa9b,1e5f96 custom=0 positions= hard=0 origin=0
      palette rev=135 key=synthwave label=Synthwave colors=2814dc,8c0fe6,ff1ea0,ff7846,ffc83c custom=0 positions= hard=0 origin=0
      palette rev=136 key=tropical label=Tropical colors=00c8b4,6ee63c,ffd214,ff7823,ff2d73 custom=0 positions= hard=0 origin=0
      palette rev=137 key=fire label=Fire colors=c80a00,ff3200,ff6e00,ffa50a,ffd764 custom=0 positions= hard=0 origin=0
      palette rev=138 key=candlelight label=Candlelight colors=ff5a05,ff8214,ffa537 custom=0 positions= hard=0 origin=0
      palette rev=139 key=embers label=Embers colors=b40500,eb2300,ff5500,ff9114 custom=0 positions= hard=0 origin=0
      palette rev=140 key=lava label=Lava colors=780546,d70a1e,ff4600,ff9600 custom=0 positions= hard=0 origin=0
      palette rev=141 key=gold label=Gold colors=d7730a,ffaa23,ffd278,fff0c8 custom=0 positions= hard=0 origin=0
      palette rev=142 key=warm_white label=Warm%20white colors=ffa550,ffc382,ffdcb4 custom=0 positions= hard=0 origin=0
      palette rev=143 key=dawn label=Dawn colors=d21e14,ff500f,ff9128,ffc878,ffebd2 custom=0 positions= hard=0 origin=0
      palette rev=144 key=dusk label=Dusk colors=281eb4,821ea0,e62850,ff6919,ffb450 custom=0 positions= hard=0 origin=0
      palette rev=145 key=desert label=Desert colors=a53723,dc6932,f0a55a,f5d7a0 custom=0 positions= hard=0 origin=0
      palette rev=146 key=autumn label=Autumn colors=a5140f,e14b05,f59105,dcbe1e,828c14 custom=0 positions= hard=0 origin=0
      palette rev=147 key=citrus label=Citrus colors=ff6400,ffaf00,f0eb1e,82e614 custom=0 positions= hard=0 origin=0
      palette rev=148 key=forest label=Forest colors=056432,149b23,69c819,d2e146,fff0a0 custom=0 positions= hard=0 origin=0
      palette rev=149 key=meadow label=Meadow colors=23b437,9bdc32,ffe646,fff5dc,c882f0 custom=0 positions= hard=0 origin=0
      palette rev=150 key=fireflies label=Fireflies colors=78e60a,c3f014,fad723 custom=0 positions= hard=0 origin=0
      palette rev=151 key=mint label=Mint colors=00a578,3ce1a5,beffe1 custom=0 positions= hard=0 origin=0
      palette rev=152 key=aurora label=Aurora colors=00be8c,0aff5a,28e6a5,5a6ef0,d237dc custom=0 positions= hard=0 origin=0
      palette rev=153 key=ocean label=Ocean colors=0519a0,0050d7,0096dc,14d2d2,c8faff custom=0 positions= hard=0 origin=0
      palette rev=154 key=lagoon label=Lagoon colors=0078af,00b9be,46e6d2,e1fff0 custom=0 positions= hard=0 origin=0
      palette rev=155 key=peacock label=Peacock colors=0f28d2,008ca0,0ac850,8ce63c custom=0 positions= hard=0 origin=0
      palette rev=156 key=beach label=Beach colors=0046c8,00a0d2,5ae6dc,f5ffff,ffb964 custom=0 positions= hard=0 origin=0
      palette rev=157 key=ice label=Ice colors=2355f0,5aa5ff,afdcff,f5faff custom=0 positions= hard=0 origin=0
      palette rev=158 key=sky label=Sky colors=0a78ff,28a0ff,dcdce6,fff0d7 custom=0 positions= hard=0 origin=0
      palette rev=159 key=storm label=Storm colors=28329b,5055be,9b96eb,ebebff custom=0 positions= hard=0 origin=0
      palette rev=160 key=night label=Night colors=0f19aa,4664f0,bed2ff,ffe6b9 custom=0 positions= hard=0 origin=0
      palette rev=161 key=nebula label=Nebula colors=140fb4,6414dc,d21eb4,ff6e8c,64d2ff custom=0 positions= hard=0 origin=0
      palette rev=162 key=lavender label=Lavender colors=5528d2,915af0,cda5ff,f5dcff custom=0 positions= hard=0 origin=0
      palette rev=163 key=orchid label=Orchid colors=780ab4,d20adc,ff28b4,ffb4f0 custom=0 positions= hard=0 origin=0
      palette rev=164 key=blossom label=Blossom colors=eb3778,ff7daa,ffbed2,ffebe6 custom=0 positions= hard=0 origin=0
  - request: sync epoch=296232374 since=164
    reply: |-
      ok bytes=3862 protocol=1 oldest=1 epoch=296232374 rev=204 more=1
      palette rev=165 key=roses label=Roses colors=c30523,ff0f41,ff468c,ffa0be custom=0 positions= hard=0 origin=0
      palette rev=166 key=meter label=Meter colors=00dc32,5aeb00,ffc800,ff1400 custom=0 positions= hard=0 origin=0
      palette rev=167 key=phosphor label=Phosphor colors=00b923,14ff46,d2ffd7 custom=0 positions= hard=0 origin=0
      palette rev=168 key=traffic label=Traffic colors=ff0f05,ff8c0a,ffebc3 custom=0 positions= hard=0 origin=0
      palette rev=169 key=red_and_blue label=Red%20and%20blue colors=ff0505,0a23ff custom=0 positions= hard=0 origin=0
      palette rev=170 key=christmas label=Christmas colors=ff0a0a,05d223,ffb42d custom=0 positions= hard=0 origin=0
      palette rev=171 key=vintage_bulbs label=Vintage%20bulbs colors=f00a05,ff6905,0ab41e,0f32e6 custom=0 positions= hard=0 origin=0
      palette rev=172 key=candy_cane label=Candy%20cane colors=ff0a14,ffebdc custom=0 positions= hard=0 origin=0
      palette rev=173 key=halloween label=Halloween colors=690ad2,ff6400,64f00a custom=0 positions= hard=0 origin=0
      palette rev=174 key=hanukkah label=Hanukkah colors=0f37e6,8cbeff,ffd28c custom=0 positions= hard=0 origin=0
      palette rev=175 key=diwali label=Diwali colors=d70a82,ff4b14,ff9b0a,ffd250 custom=0 positions= hard=0 origin=0
      palette rev=176 key=lanterns label=Lanterns colors=e60505,ff230a,ffa51e custom=0 positions= hard=0 origin=0
      joined rev=177 id=garland name=Garland key=444844161 mode=end_to_end parts=wreath,cone backwards=0,1 spaces=0,4 space_after=0
      joined rev=178 id=twins name=Twins key=1240252215 mode=alike parts=star,tip backwards=0,0 spaces=0,0 space_after=0
      meter rev=181 strip=desk power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      meter rev=183 strip=shelf power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      meter rev=185 strip=cove power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      strip rev=186 id=panel name=Panel pin=19 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=0 fault=0 chip=TZ2812 pixels=64 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed= dither_bits=3 frame_us=1482 refill_ns=29200
      meter rev=187 strip=panel power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      meter rev=189 strip=stairs power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      strip rev=190 id=tree name=Tree pin=22 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=0 fault=0 chip=TZ2812 pixels=44 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps=40-41,43-43 changed= dither_bits=3 frame_us=1044 refill_ns=29200
      meter rev=191 strip=tree power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      zone rev=195 id=wreath strip=tree name=Wreath from=0 to=11 layout=plain order=1 yaml=1
      zone rev=196 id=cone strip=tree name=Cone from=12 to=31 layout=plain order=2 yaml=1
      zone rev=197 id=star strip=tree name=Star from=32 to=35 layout=plain order=3 yaml=1
      zone rev=198 id=tip strip=tree name=Tip from=36 to=39 layout=plain order=4 yaml=1
      shape rev=199 id=panel type=matrix width=8 height=8 start=bottom_left vertical=1 serpentine=0 tile_width=4 tile_height=4 tile_start=top_right tile_vertical=1 tile_serpentine=1 pixels=64 yaml=1 changed=0
      shape rev=200 id=stairs type=steps lengths=12,10,8 start=bottom_right serpentine=1 pixels=30 yaml=1 changed=0
      shape rev=203 id=star type=map width=3 height=2 blob=9d0e4166c610-16 pixels=4 yaml=1 changed=0
  - request: sync epoch=296232374 since=204
    reply: |-
      ok bytes=3855 protocol=1 oldest=1 epoch=296232374 rev=254 more=1
      shape rev=205 id=garland type=matrix width=6 height=6 start=top_left vertical=0 serpentine=1 tile_width=6 tile_height=6 tile_start=top_left tile_vertical=0 tile_serpentine=0 pixels=36 yaml=1 changed=0
      strip rev=222 id=desk name=Desk pin=16 max_pixels=120 fitted_pixels=120 ceiling_ma=4000 ddp_port=0 fault=0 chip=TZ2812 pixels=90 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=4000 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=pixels dither_bits=2 frame_us=2052 refill_ns=58400
      strip rev=223 id=cove name=Caf%C3%A9%20"cove"%20%F0%9F%8C%88 pin=18 max_pixels=40 fitted_pixels=40 ceiling_ma=0 ddp_port=0 fault=0 chip=SLOWER pixels=30 skip=2 color_order=RGBW reverse=0 dither=1 ddp=1 max_current_ma=900 gamma_percent=240 red_percent=95 green_percent=85 blue_percent=75 white_percent=65 white_kelvin=4000 gain=0 framing=unconfirmed transition_ms=250 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=chip,pixels,skip,color_order,reverse,dither,max_current_ma,gamma_percent,red_percent,green_percent,blue_percent,white_percent,white_kelvin,transition_ms,power_on dither_bits=3 frame_us=1235 refill_ns=29200
      strip rev=224 id=shelf name=Shelf pin=17 max_pixels=40 fitted_pixels=40 ceiling_ma=0 ddp_port=14050 fault=0 chip=TX1816 pixels=20 skip=0 color_order=GRB reverse=0 dither=1 ddp=0 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=5 framing=header transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=ddp,gain,framing dither_bits=0 frame_us=775 refill_ns=45600
      zone rev=226 id=desk_left strip=desk name=Desk%20left from=0 to=19 layout=plain order=1 yaml=1
      light rev=233 id=desk_right on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      zone rev=235 id=desk_right strip=desk name=Desk%20right from=45 to=59 layout=reversed order=2 yaml=1
      zone rev=236 id=nook strip=desk name=Zo%C3%AB's%20<nook> from=70 to=89 layout=plain order=3 yaml=0
      palette rev=238 key=team label=Home%20team colors=000080,ffd700 custom=1 positions= hard=0 origin=0
      preset rev=242 name=Soir%C3%A9e%20100%25%20%F0%9F%8E%AC color=ff800000 kelvin=0 effect=comet palette=team colors= speed=35 intensity=70 backdrop= reverse=0 direction=auto brightness=0 zones=0 blob= origin=0
      light rev=248 id=shelf on=1 brightness=120 color=ff800000 kelvin=0 effect=comet palette=team colors= speed=35 intensity=70 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset=Soir%C3%A9e%20100%25%20%F0%9F%8E%AC cover= shown_brightness=120 colored=0 fading=0 beat=0 playlist= step=0 entry=Soir%C3%A9e%20100%25%20%F0%9F%8E%AC
      light rev=252 id=desk on=1 brightness=255 color=ffffff00 kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=picture
      light rev=253 id=nook on=1 brightness=255 color=ff00ff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
  - request: sync epoch=296232374 since=254
    reply: |-
      ok bytes=3901 protocol=1 oldest=1 epoch=296232374 rev=298 more=1
      strip rev=255 id=stairs name=Stairs pin=21 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=14051 fault=0 chip=TZ2812 pixels=30 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=rgbw ddp_wakes=0 ddp_full=0 ddp_timeout_ms=0 gaps=6-7,28-28 changed=ddp_untyped,ddp_wakes,ddp_full,ddp_timeout_ms,gaps dither_bits=3 frame_us=738 refill_ns=29200
      storage rev=256 state=ok saves=0 lineage=1486272647 started=296232363 edits=0 flash_bytes=458752 flash_room=163840 flash_used=1401 held_strips= held_zones=0 held_presets=0 held_palettes=0 held_playlists=0 pictures= unsaved_pictures= held_effects=0
      light rev=264 id=cove on=1 brightness=255 color=000000ff kelvin=0 effect=progress palette=default colors= speed=22 intensity=50 backdrop= reverse=0 direction=auto progress=4000 background=000028 progress_reverse=1 progress_direction=wire preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=progress
      light rev=265 id=desk_left on=0 brightness=255 color=ffb45d00 kelvin=2700 effect=off palette=default colors= speed=12 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      palette rev=266 key=flag label=Flag colors=ff0000,0000ff custom=1 positions=0,50 hard=1 origin=0
      palette rev=267 key=lent label=Lent colors=00ff00 custom=1 positions= hard=0 origin=4321
      zone rev=272 id=ledge strip=cove name=Ledge from=20 to=29 layout=plain order=1 yaml=0
      light rev=274 id=ledge on=1 brightness=255 color=000000ff kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=picture
      preset rev=277 name=Whole%20tree color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto brightness=255 zones=1 blob=4eed01475e28-300 origin=0
      preset rev=281 name=Segments color=ff000000 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto brightness=0 zones=1 blob=9bbefa6486bf-247 origin=0
      light rev=286 id=star on=1 brightness=255 color=ffffff00 kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset=Whole%20tree cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=Whole%20tree
      light rev=288 id=tree on=1 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 stamp=4 playlist= step=0 entry=off
      light rev=289 id=tip on=1 brightness=70 color=ffffff00 kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=70 colored=0 fading=0 beat=0 playlist= step=0 entry=picture
      preset rev=290 name=Lent%20painting color=ff000000 kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto brightness=0 zones=0 blob=d6e4902075d4-111 origin=4321
      preset rev=295 name=Dusk color=ffffff00 kelvin=0 effect=comet palette=default colors=ff0000,0000ff speed=50 intensity=50 backdrop=000900 reverse=1 direction=up brightness=90 zones=0 blob= origin=0
  - request: sync epoch=296232374 since=298
    reply: |-
      ok bytes=2517 protocol=1 oldest=1 epoch=296232374 rev=330 more=0
      playlist rev=299 name=Advent blob=ade8be942595-69 steps=2 duration_ms=3600500 shuffle=1 end=off origin=0 transition_ms=2000
      playlist rev=302 name=Winter blob=16d2d0ef2813-37 steps=1 duration_ms=3600000 shuffle=0 end=hold origin=0
      shape rev=303 id=joined/77 type=matrix width=10 height=10 start=top_left vertical=0 serpentine=1 tile_width=10 tile_height=10 tile_start=top_left tile_vertical=0 tile_serpentine=0 pixels=100 yaml=0 changed=1
      light rev=314 id=wreath on=1 brightness=255 color=ffffff00 kelvin=0 effect=rainbow palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=20534112 start_us=1790000000000000 joined=444844161 canvas=36 stamp=1790000000001 playlist= step=0 entry=rainbow
      light rev=316 id=cone on=1 brightness=255 color=ffffff00 kelvin=0 effect=rainbow palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=20534112 start_us=1790000000000000 joined=444844161 canvas=36 offset=16 backwards=1 stamp=1790000000001 playlist= step=0 entry=rainbow
      shape rev=318 id=wreath type=ring rotation=90 counterclockwise=1 pixels=0 yaml=1 changed=0
      shape rev=319 id=cone type=ring rotation=45 counterclockwise=1 pixels=0 yaml=1 changed=1
      shape rev=320 id=nook type=steps lengths=8,12 start=bottom_left serpentine=1 pixels=20 yaml=0 changed=1
      shape rev=321 id=tip type=map width=2 height=2 blob=11195c29f19d-16 pixels=4 yaml=1 changed=1
      light rev=326 id=panel on=1 brightness=90 color=ffffff00 kelvin=0 effect=snow palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=90 colored=0 fading=0 beat=491210408 start_us=1790000000000000 stamp=6 text=21%C2%B0%20Zo%C3%AB text_color=00ff0000 text_over=effect text_speed=70 text_size=5 text_start_us=1790000000000000 playlist=Winter step=0 entry=Winter
      light rev=329 id=stairs on=0 brightness=255 color=ffffff00 kelvin=0 effect=fire palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=fire
- call: save_effect
  arguments:
    key: my_spare
    label: Spare
    blob: !!binary |
      AQICBg4cKwA6AMQAoQAAAADh9QUAAAAAAAAAAAAAAADoAwAAECcAANAHAADoAwAAAAAAAOgDAAD0
      AQAACgAAAG9jZWFuAE1hcmtzAFNoYXJlAHNlbnNvci50YW5rAGNvdmVyLnRhbms6Y3VycmVudF9w
      b3NpdGlvbgAHHAE0HQYcABwsHBwAKB4cBxwALBwcBDMcHAMyHBwBBh8BKxwfHAYfADAfHzQgAh8l
      ISA0IAEfJSIgMiEiISYiHDQcBx8lIxwyHCEjJiMhNCEIHyUkITIhHCQmJBwCHCkcHAUzHBwBLBwB
      HCglHCscHAAsHBwAKCYcNBwJHyUnHDIcIScmJyE0IQofJSghMiEcKCYoHDQcCx8lKRwyHCEpJikh
      NCEMHyUqITIhHComKhw0HA0fJR8cMhwhHyYfISYhHAgcCuAlDxrg4CJE4uAcGwngDg8c4eAaF+Eh
      4UTi4RHiHOHgGRfhH+FE4uER4hzh4BgX4SrhROLhEeIc4eAXF+Ep4UTi4RHiHOHgFhfhKOFE4uER
      4hzh4BUX4SfhROLhEeIc4eAUF+Ek4UTi4RHiHOHgExfhI+FE4uER4hzh4BIX4SDhROLhEeIc4OAQ
      ROLgEeIK4CYeIODgFuDgPuTgRN8d5OIAGC1EVPshGUAAAAAAAADwPwAAAAAAAABAAAAAAAAAAAAA
      AAAAAABZQAAAAAAAAPC/AAAAAAAASUAAAAAAAAAIQAAAAAAAABBAAAAAAAAAFEAAAAAAAAAYQAAA
      AAAAABxAAAAAAAAAIEAAAAAAAAAiQAAAAAABAAAAAAAAAAAAAAAAAAAAAAAAAP///////wAAAAAC
      AAAAAAAAAAQAAAAAAAAABgAAAAAAAAAIAAAAAAAAAAoAAAAAAAAADAAAAAAAAAAOAAAAAAAAABAA
      AAAAAAAAEgAAAAAA//8AAAAAAAB42mWRQW6DMBBF95ziy5tCGlESKZuqVOoBuuoBIgeGMIqxLXtI
      09vXDo0SqRabgTffMw+l1AdE2xNk1IKBjYn4ZhlTTTB8HOUponPGzWENbXtwRKAe+uDOdG2qlVJF
      wZN3QTBpGYuip0HPRvZeGxKhUrmOtFVVMelwimgRDfcUSvWZa7XGJj3NGts1opBvN1URRx3ogfzK
      dSKbK9zUu6owdCaTELLC8lOqSDa6UOdtEvg3Q7tpmoRy/wB2afR/XArWIoEPs1CrujmEhO+9iyzs
      8uzXteD5Qqb01WuBdHhAjn7Hrlle5BNI5mBxWz4rqQd9iGVkW/r6glUyPuMZvhaeqKqqa+vgArIf
      sEXQ9pg7k53qHpxu8zXbni5o24VdYXv//nB5OB7KzeJ1Sb8NVed/GZaoC96weF6hM3ry5aL0BVka
      yES6BSU7SeMvByOogg==
    origin: 4321
  exchanges:
  - {request: put id=1d7440cd-103 epoch=296232374 since=330 blob=2acdd388810c-1039 offset=0 data=AQICBg4cKwA6AMQAoQAAAADh9QUAAAAAAAAAAAAAAADoAwAAECcAANAHAADoAwAAAAAAAOgDAAD0AQAACgAAAG9jZWFuAE1hcmtzAFNoYXJlAHNlbnNvci50YW5rAGNvdmVyLnRhbms6Y3VycmVudF9wb3NpdGlvbgAHHAE0HQYcABwsHBwAKB4cBxwALBwcBDMcHAMyHBwBBh8BKxwfHAYfADAfHzQgAh8lISA0IAEfJSIgMiEiISYiHDQcBx8lIxwyHCEjJiMhNCEIHyUkITIhHCQmJBwCHCkcHAUzHBwBLBwBHCglHCscHAAsHBwAKCYcNBwJHyUnHDIcIScmJyE0IQofJSghMiEcKCYoHDQcCx8lKRwyHCEpJikhNCEMHyUqITIhHComKhw0HA0fJR8cMhwhHyYfISYhHAgcCuAlDxrg4CJE4uAcGwngDg8c4eAaF+Eh4UTi4RHiHOHgGRfhH+FE4uER4hzh4BgX4SrhROLhEeIc4eAXF+Ep4UTi4RHiHOHgFhfhKOFE4uER4hzh4BUX4SfhROLhEeIc4eAUF+Ek4UTi4RHiHOHgExfhI+FE4uER4hzh4BIX4SDhROLhEeIc4OAQROLgEeIK4CYeIODgFuDgPuTgRN8d5OIAGC1EVPshGUAAAAAAAADwPwAAAAAAAABAAAAAAAAAAAAAAAAAAABZQAAAAAAAAPC/AAAAAAAASUAAAAAAAAAIQAAAAAAAABBAAAAAAAAAFEAAAAAAAAAYQAAAAAAAABxAAAAAAAAAIEAAAAAAAAAiQAAAAAABAAAAAAAAAAAAAAAAAAAAAAAAAP///////wAAAAACAAAAAAAAAAQAAAAAAAAABgAAAAAAAAAIAAAAAAAAAAoAAAAAAAAADAAAAAAAAAAOAAAAAAAAABAAAAAAAAAAEgAAAAAA//8AAAAAAAB42mWRQW6DMBBF95ziy5tCGlESKZuqVOoBuuoBIgeGMIqxLXtI09vXDo0SqRabgTffMw+l1AdE2xNk1IKBjYn4ZhlTTTB8HOUponPGzWENbXtwRKAe+uDOdG2qlVJFwZN3QTBpGYuip0HPRvZeGxKhUrmOtFVVMelwimgRDfcUSvWZa7XGJj3NGts1opBvN1URRx3ogfzKdSKbK9zUu6owdCaTELLC8lOqSDa6UOdtEvg3Q7tpmoRy/wB2afR/XArWIoEPs1CrujmEhO+9iyzs8uzXteD5Qqb01WuBdHhAjn7Hrlle5BNI5mBxWz4rqQd9iGVkW/r6glUyPuMZvhaeqKqqa+vgArIfsEXQ9pg7k53qHpxu8zXbni5o24VdYXv//nB5OB7KzeJ1Sb8NVed/GZaoC96weF6hM3ry5aL0BQ==, reply: ok bytes=51 protocol=1 oldest=1 epoch=296232374 rev=330 more=0}
  - {request: put id=1d7440cd-104 epoch=296232374 since=330 blob=2acdd388810c-1039 offset=1024 data=WRrIRLoFJTtJ4y8HI6iC, reply: ok bytes=51 protocol=1 oldest=1 epoch=296232374 rev=330 more=0}
  - request: save_effect id=1d7440cd-105 epoch=296232374 since=330 key=my_spare label=Spare blob=2acdd388810c-1039 origin=4321
    reply: |-
      ok bytes=373 protocol=1 oldest=1 epoch=296232374 rev=331 more=0
      effect rev=331 key=my_spare label=Spare group=own palette=ocean uses=speed,palette,color flashes=0 listed=1 plane=0 custom=1 draft=0 blob=2acdd388810c-1039 origin=4321 pixel_cost=678 frame_cost=20128 sliders=1000:10000:2000:1000,0:1000:500:10 slider_0=Marks slider_1=Share entities=sensor.tank,cover.tank:current_position
- call: remove_effect
  arguments: {key: my_spare}
  exchanges:
  - request: remove_effect id=1d7440cd-106 epoch=296232374 since=331 key=my_spare
    reply: |-
      ok bytes=3891 protocol=1 oldest=1 epoch=296232375 rev=17 more=1
      board rev=1 version=0.2.0 model=ESP32 max_current_ma=20000 commands=sync,set,paint,notify,configure,save_zone,remove_zone,reset_zones,save_preset,remove_preset,save_palette,remove_palette,check,import,dismiss,picture,sample,export,painting,whites,put,get,memory,put_preset,rename_preset,save_playlist,remove_playlist,clock,paint_canvas,set_shape,save_effect,remove_effect,draft,live patterns=solid,blink,pulse,sweep min_kelvin=2000 max_kelvin=6500 max_zones=32 max_presets=32 max_palettes=16 max_colors=16 max_name=64 max_request=8192 features=rules,dimming,white_paint,stream_settings,memory,blobs,colors,library,playlists,clock,joined,gaps,shapes,walk,text,programs max_look_colors=8 max_bodies=64 max_playlists=16 max_steps=64 max_effects=32
      chip rev=2 key=MYCHIP label=MYCHIP bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,6400 margin_ps=50000
      chip rev=3 key=SLOWER label=SLOWER bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=22,51,51,22,24000 margin_ps=75000
      chip rev=4 key=BZ1815 label=BZ1815 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,16000 margin_ps=100000
      chip rev=5 key=SK6812 label=SK6812%20(RGB) bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=650 gains_ua= resolution_hz=80000000 ticks=24,72,54,42,16000 margin_ps=75000
      chip rev=6 key=SK6812-012 label=SK6812-012 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=650 gains_ua= resolution_hz=80000000 ticks=24,72,64,32,6400 margin_ps=100000
      chip rev=7 key=SK6812-RGBW label=SK6812%20(RGBW) bits=8 color_order=GRBW voltage_mv=5000 channel_ua=10000 idle_ua=1000 gains_ua= resolution_hz=80000000 ticks=24,72,48,48,6400 margin_ps=150000
      chip rev=8 key=TX1812 label=TX1812 bits=8 color_order=GRB voltage_mv=5000 channel_ua=20000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,49,48,25,6400 margin_ps=32500
      chip rev=9 key=TX1816 label=TX1816 bits=16 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=800 gains_ua=710,1070,1460,1810,2180,2550,2940,3300,3630,3980,4360,4740,5110,5480,5870,6240,6470,6830,7220,7600,7960,8340,8730,9080,9400,9770,10150,10540,10900,11270,11670,12000 resolution_hz=80000000 ticks=19,38,38,19,6400 margin_ps=37500
      chip rev=10 key=TZ2812 label=TZ2812 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=22,51,51,22,6400 margin_ps=75000
      chip rev=11 key=WS2811 label=WS2811%20(12%20V) bits=8 color_order=RGB voltage_mv=12000 channel_ua=18500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=23,77,50,50,22400 margin_ps=37500
      chip rev=12 key=WS2811-5V label=WS2811%20(5%20V) bits=8 color_order=RGB voltage_mv=5000 channel_ua=18500 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=23,77,50,50,22400 margin_ps=37500
      chip rev=13 key=WS2811-V2 label=WS2811%20V2%20(12%20V) bits=8 color_order=RGB voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=14 key=WS2812B label=WS2812B bits=8 color_order=GRB voltage_mv=5000 channel_ua=15000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=25,57,64,47,22400 margin_ps=7500
      chip rev=15 key=WS2812B-CLASSIC label=WS2812B%20(classic) bits=8 color_order=GRB voltage_mv=5000 channel_ua=15000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=32,68,64,36,4000 margin_ps=150000
      chip rev=16 key=WS2812B-V5 label=WS2812B-V5 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=24,53,63,53,22400 margin_ps=80000
      chip rev=17 key=WS2813 label=WS2813 bits=8 color_order=GRB voltage_mv=5000 channel_ua=18000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=27,73,70,50,24000 margin_ps=37500
  - request: sync epoch=296232375 since=17
    reply: |-
      ok bytes=3946 protocol=1 oldest=1 epoch=296232375 rev=42 more=1
      chip rev=18 key=WS2813-2016 label=WS2813%20(2016) bits=8 color_order=GRB voltage_mv=5000 channel_ua=18000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=30,46,70,30,24000 margin_ps=75000
      chip rev=19 key=WS2813B-V5 label=WS2813B-V5 bits=8 color_order=GRB voltage_mv=5000 channel_ua=16000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=20 key=WS2814 label=WS2814,%20WS2814B%20(12%20V) bits=8 color_order=RGBW voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=21 key=WS2814-24V label=WS2814,%20WS2814B%20(24%20V) bits=8 color_order=RGBW voltage_mv=24000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=22 key=WS2814A label=WS2814A,%20WS2814C%20(12%20V) bits=8 color_order=WRGB voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=23 key=WS2814A-24V label=WS2814A,%20WS2814C%20(24%20V) bits=8 color_order=WRGB voltage_mv=24000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=24 key=WS2815 label=WS2815 bits=8 color_order=GRB voltage_mv=12000 channel_ua=15000 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=24,79,57,55,22400 margin_ps=80000
      chip rev=25 key=WS2815-2017 label=WS2815%20(2017) bits=8 color_order=GRB voltage_mv=12000 channel_ua=15000 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=24,53,87,24,22400 margin_ps=80000
      chip rev=26 key=WS2815B-V1 label=WS2815B-V1 bits=8 color_order=GRB voltage_mv=12000 channel_ua=12000 idle_ua=2000 gains_ua= resolution_hz=80000000 ticks=24,79,57,55,22400 margin_ps=80000
      chip rev=27 key=WS2816B label=WS2816B bits=16 color_order=GRB voltage_mv=5000 channel_ua=20000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=21,79,53,47,22400 margin_ps=57500
      chip rev=28 key=WS2816C label=WS2816C bits=16 color_order=GRB voltage_mv=5000 channel_ua=10500 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=21,79,53,47,22400 margin_ps=57500
      chip rev=29 key=ZH1809 label=ZH1809 bits=8 color_order=RGB voltage_mv=12000 channel_ua=9000 idle_ua=1600 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,6400 margin_ps=50000
      effect rev=30 key=candle label=Candle group=calm palette=candlelight uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=31 key=fire label=Fire group=calm palette=fire uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=32 key=embers label=Embers group=calm palette=embers uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=33 key=lava label=Lava group=calm palette=lava uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=34 key=flicker label=Flicker group=calm palette= uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=35 key=breathe label=Breathe group=calm palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=36 key=pulse label=Pulse group=calm palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=37 key=heartbeat label=Heartbeat group=calm palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=38 key=television label=Television group=calm palette=sky uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=39 key=sunrise label=Sunrise group=calm palette=dawn uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=40 key=sunset label=Sunset group=calm palette=dusk uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=41 key=aurora label=Aurora group=nature palette=aurora uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=42 key=clouds label=Clouds group=nature palette=sky uses=speed,intensity,palette flashes=0 listed=1 plane=0
  - request: sync epoch=296232375 since=42
    reply: |-
      ok bytes=3946 protocol=1 oldest=1 epoch=296232375 rev=72 more=1
      effect rev=43 key=starry_night label=Starry%20night group=nature palette=night uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=44 key=ocean label=Ocean group=nature palette=ocean uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=45 key=shore label=Shore group=nature palette=beach uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=46 key=pool label=Pool group=nature palette=lagoon uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=47 key=forest label=Forest group=nature palette=forest uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=48 key=fireflies label=Fireflies group=nature palette=fireflies uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=49 key=rain label=Rain group=nature palette=ice uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=50 key=snow label=Snow group=nature palette=ice uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=51 key=lightning label=Lightning group=nature palette=storm uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=52 key=horizon label=Horizon group=nature palette=dusk uses=speed,intensity,palette flashes=0 listed=1 plane=1
      effect rev=53 key=rainbow label=Rainbow group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=54 key=color_loop label=Colour%20loop group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=55 key=random label=Random group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=56 key=plasma label=Plasma group=colorful palette=synthwave uses=speed,intensity,palette flashes=1 listed=1 plane=1
      effect rev=57 key=color_waves label=Colour%20waves group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=58 key=satin label=Satin group=colorful palette=rainbow uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=59 key=tumble label=Tumble group=colorful palette=synthwave uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=60 key=weave label=Weave group=colorful palette=neon uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=61 key=mosaic label=Mosaic group=colorful palette=jewels uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=62 key=dissolve label=Dissolve group=colorful palette=candy uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=63 key=kaleidoscope label=Kaleidoscope group=colorful palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=64 key=watercolor label=Watercolour group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=65 key=spiral label=Spiral group=colorful palette=nebula uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=66 key=mandala label=Mandala group=colorful palette=jewels uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=1
      effect rev=67 key=metaballs label=Metaballs group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=68 key=ribbons label=Ribbons group=colorful palette=neon uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=69 key=color_wipe label=Colour%20wipe group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=70 key=sweep label=Sweep group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=71 key=fill label=Fill group=motion palette= uses=speed,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=72 key=comet label=Comet group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
  - request: sync epoch=296232375 since=72
    reply: |-
      ok bytes=3863 protocol=1 oldest=1 epoch=296232375 rev=100 more=1
      effect rev=73 key=comets label=Several%20comets group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=74 key=meteor label=Meteor group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=75 key=train label=Train group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=76 key=caterpillar label=Caterpillar group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=77 key=sine_waves label=Sine%20waves group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=78 key=chase label=Chase group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=79 key=theater_chase label=Theatre%20chase group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=80 key=bands label=Bands group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=81 key=scrolling_picture label=Scrolling%20picture group=motion palette=carnival uses=speed,palette flashes=1 listed=1 plane=0
      effect rev=82 key=scan label=Scan group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=83 key=scanner label=Scanner group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=84 key=double_scanner label=Double%20scanner group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=85 key=ripple label=Ripple group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=86 key=bouncing_balls label=Bouncing%20balls group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=87 key=popcorn label=Popcorn group=motion palette=candy uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=88 key=pendulums label=Pendulums group=motion palette=rainbow uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=89 key=cradle label=Newton's%20cradle group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=90 key=stack label=Stack group=motion palette=retro uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=91 key=traffic label=Traffic group=motion palette=traffic uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=92 key=curtain label=Curtain group=motion palette=lanterns uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=93 key=star_field label=Star%20field group=motion palette=night uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=94 key=tunnel label=Tunnel group=motion palette=synthwave uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=95 key=radar label=Radar group=motion palette=phosphor uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=1
      effect rev=96 key=falling_code label=Falling%20code group=motion palette=phosphor uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=97 key=twinkle label=Twinkle group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=98 key=random_twinkle label=Random%20twinkle group=sparkle palette=rainbow uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=99 key=two_color_twinkle label=Two-colour%20twinkle group=sparkle palette=candy_cane uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=100 key=three_color_twinkle label=Three-colour%20twinkle group=sparkle palette=christmas uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
  - request: sync epoch=296232375 since=100
    reply: |-
      ok bytes=3882 protocol=1 oldest=1 epoch=296232375 rev=130 more=1
      effect rev=101 key=glitter label=Glitter group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=102 key=sheen label=Sheen group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=103 key=fireworks label=Fireworks group=sparkle palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=104 key=strobe label=Strobe group=party palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=105 key=blink label=Blink group=party palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=106 key=siren label=Siren group=party palette=red_and_blue uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=107 key=disco label=Disco group=party palette=neon uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=108 key=equalizer label=Equalizer group=party palette=meter uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=109 key=christmas label=Christmas group=holiday palette=christmas uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=110 key=candy_cane label=Candy%20cane group=holiday palette=candy_cane uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=111 key=icicles label=Icicles group=holiday palette=ice uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=112 key=champagne label=Champagne group=holiday palette=gold uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=113 key=lanterns label=Lanterns group=holiday palette=lanterns uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=114 key=valentine label=Valentine group=holiday palette=roses uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=115 key=easter label=Easter group=holiday palette=pastel uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=116 key=halloween label=Halloween group=holiday palette=halloween uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=117 key=diwali label=Diwali group=holiday palette=diwali uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=118 key=hanukkah label=Hanukkah group=holiday palette=hanukkah uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=119 key=gradient label=Gradient group=still palette=dusk uses=intensity,palette flashes=0 listed=1 plane=0
      effect rev=120 key=stripes label=Stripes group=still palette=retro uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=121 key=spotlights label=Spotlights group=still palette= uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=122 key=fairy_lights label=Fairy%20lights group=still palette=warm_white uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=123 key=marble label=Marble group=still palette=mint uses=intensity,palette flashes=0 listed=1 plane=0
      effect rev=124 key=progress label=Progress group=still palette= uses= flashes=0 listed=0 plane=0
      effect rev=125 key=picture label=Picture group=still palette= uses= flashes=0 listed=0 plane=0
      palette rev=126 key=default label=Effect's%20own colors= custom=0 positions= hard=0 origin=0
      palette rev=127 key=color label=Light's%20colour colors= custom=0 positions= hard=0 origin=0
      palette rev=128 key=rainbow label=Rainbow colors=ff0000,f58a00,d2d200,78f500,00ff14,00e6b4,00aaf0,0032ff,8200fa,dc00be custom=0 positions= hard=0 origin=0
      palette rev=129 key=pastel label=Pastel colors=ff8ca0,ffbe78,f0eb82,87f5a5,82c8ff,c396ff custom=0 positions= hard=0 origin=0
      palette rev=130 key=carnival label=Carnival colors=ff1432,ffb400,0ae65a,0a96ff,c828f0 custom=0 positions= hard=0 origin=0
  - request: sync epoch=296232375 since=130
    reply: |-
      ok bytes=3894 protocol=1 oldest=1 epoch=296232375 rev=164 more=1
      palette rev=131 key=neon label=Neon colors=ff0a96,821eff,00dcf0,8cff0a custom=0 positions= hard=0 origin=0
      palette rev=132 key=jewels label=Jewels colors=dc0a3c,8c14d2,1437eb,00b978,eb9b0a custom=0 positions= hard=0 origin=0
      palette rev=133 key=candy label=Candy colors=ff3c8c,ffc8dc,50e1dc,ffe164,b964ff custom=0 positions= hard=0 origin=0
      palette rev=134 key=retro label=Retro colors=e6411e,f59628,f0d28c,28aa9b,1e5f96 custom=0 positions= hard=0 origin=0
      palette rev=135 key=synthwave label=Synthwave colors=2814dc,8c0fe6,ff1ea0,ff7846,ffc83c custom=0 positions= hard=0 origin=0
      palette rev=136 key=tropical label=Tropical colors=00c8b4,6ee63c,ffd214,ff7823,ff2d73 custom=0 positions= hard=0 origin=0
      palette rev=137 key=fire label=Fire colors=c80a00,ff3200,ff6e00,ffa50a,ffd764 custom=0 positions= hard=0 origin=0
      palette rev=138 key=candlelight label=Candlelight colors=ff5a05,ff8214,ffa537 custom=0 positions= hard=0 origin=0
      palette rev=139 key=embers label=Embers colors=b40500,eb2300,ff5500,ff9114 custom=0 positions= hard=0 origin=0
      palette rev=140 key=lava label=Lava colors=780546,d70a1e,ff4600,ff9600 custom=0 positions= hard=0 origin=0
      palette rev=141 key=gold label=Gold colors=d7730a,ffaa23,ffd278,fff0c8 custom=0 positions= hard=0 origin=0
      palette rev=142 key=warm_white label=Warm%20white colors=ffa550,ffc382,ffdcb4 custom=0 positions= hard=0 origin=0
      palette rev=143 key=dawn label=Dawn colors=d21e14,ff500f,ff9128,ffc878,ffebd2 custom=0 positions= hard=0 origin=0
      palette rev=144 key=dusk label=Dusk colors=281eb4,821ea0,e62850,ff6919,ffb450 custom=0 positions= hard=0 origin=0
      palette rev=145 key=desert label=Desert colors=a53723,dc6932,f0a55a,f5d7a0 custom=0 positions= hard=0 origin=0
      palette rev=146 key=autumn label=Autumn colors=a5140f,e14b05,f59105,dcbe1e,828c14 custom=0 positions= hard=0 origin=0
      palette rev=147 key=citrus label=Citrus colors=ff6400,ffaf00,f0eb1e,82e614 custom=0 positions= hard=0 origin=0
      palette rev=148 key=forest label=Forest colors=056432,149b23,69c819,d2e146,fff0a0 custom=0 positions= hard=0 origin=0
      palette rev=149 key=meadow label=Meadow colors=23b437,9bdc32,ffe646,fff5dc,c882f0 custom=0 positions= hard=0 origin=0
      palette rev=150 key=fireflies label=Fireflies colors=78e60a,c3f014,fad723 custom=0 positions= hard=0 origin=0
      palette rev=151 key=mint label=Mint colors=00a578,3ce1a5,beffe1 custom=0 positions= hard=0 origin=0
      palette rev=152 key=aurora label=Aurora colors=00be8c,0aff5a,28e6a5,5a6ef0,d237dc custom=0 positions= hard=0 origin=0
      palette rev=153 key=ocean label=Ocean colors=0519a0,0050d7,0096dc,14d2d2,c8faff custom=0 positions= hard=0 origin=0
      palette rev=154 key=lagoon label=Lagoon colors=0078af,00b9be,46e6d2,e1fff0 custom=0 positions= hard=0 origin=0
      palette rev=155 key=peacock label=Peacock colors=0f28d2,008ca0,0ac850,8ce63c custom=0 positions= hard=0 origin=0
      palette rev=156 key=beach label=Beach colors=0046c8,00a0d2,5ae6dc,f5ffff,ffb964 custom=0 positions= hard=0 origin=0
      palette rev=157 key=ice label=Ice colors=2355f0,5aa5ff,afdcff,f5faff custom=0 positions= hard=0 origin=0
      palette rev=158 key=sky label=Sky colors=0a78ff,28a0ff,dcdce6,fff0d7 custom=0 positions= hard=0 origin=0
      palette rev=159 key=storm label=Storm colors=28329b,5055be,9b96eb,ebebff custom=0 positions= hard=0 origin=0
      palette rev=160 key=night label=Night colors=0f19aa,4664f0,bed2ff,ffe6b9 custom=0 positions= hard=0 origin=0
      palette rev=161 key=nebula label=Nebula colors=140fb4,6414dc,d21eb4,ff6e8c,64d2ff custom=0 positions= hard=0 origin=0
      palette rev=162 key=lavender label=Lavender colors=5528d2,915af0,cda5ff,f5dcff custom=0 positions= hard=0 origin=0
      palette rev=163 key=orchid label=Orchid colors=780ab4,d20adc,ff28b4,ffb4f0 custom=0 positions= hard=0 origin=0
      palette rev=164 key=blossom label=Blossom colors=eb3778,ff7daa,ffbed2,ffebe6 custom=0 positions= hard=0 origin=0
  - request: sync epoch=296232375 since=164
    reply: |-
      ok bytes=3862 protocol=1 oldest=1 epoch=296232375 rev=204 more=1
      palette rev=165 key=roses label=Roses colors=c30523,ff0f41,ff468c,ffa0be custom=0 positions= hard=0 origin=0
      palette rev=166 key=meter label=Meter colors=00dc32,5aeb00,ffc800,ff1400 custom=0 positions= hard=0 origin=0
      palette rev=167 key=phosphor label=Phosphor colors=00b923,14ff46,d2ffd7 custom=0 positions= hard=0 origin=0
      palette rev=168 key=traffic label=Traffic colors=ff0f05,ff8c0a,ffebc3 custom=0 positions= hard=0 origin=0
      palette rev=169 key=red_and_blue label=Red%20and%20blue colors=ff0505,0a23ff custom=0 positions= hard=0 origin=0
      palette rev=170 key=christmas label=Christmas colors=ff0a0a,05d223,ffb42d custom=0 positions= hard=0 origin=0
      palette rev=171 key=vintage_bulbs label=Vintage%20bulbs colors=f00a05,ff6905,0ab41e,0f32e6 custom=0 positions= hard=0 origin=0
      palette rev=172 key=candy_cane label=Candy%20cane colors=ff0a14,ffebdc custom=0 positions= hard=0 origin=0
      palette rev=173 key=halloween label=Halloween colors=690ad2,ff6400,64f00a custom=0 positions= hard=0 origin=0
      palette rev=174 key=hanukkah label=Hanukkah colors=0f37e6,8cbeff,ffd28c custom=0 positions= hard=0 origin=0
      palette rev=175 key=diwali label=Diwali colors=d70a82,ff4b14,ff9b0a,ffd250 custom=0 positions= hard=0 origin=0
      palette rev=176 key=lanterns label=Lanterns colors=e60505,ff230a,ffa51e custom=0 positions= hard=0 origin=0
      joined rev=177 id=garland name=Garland key=444844161 mode=end_to_end parts=wreath,cone backwards=0,1 spaces=0,4 space_after=0
      joined rev=178 id=twins name=Twins key=1240252215 mode=alike parts=star,tip backwards=0,0 spaces=0,0 space_after=0
      meter rev=181 strip=desk power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      meter rev=183 strip=shelf power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      meter rev=185 strip=cove power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      strip rev=186 id=panel name=Panel pin=19 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=0 fault=0 chip=TZ2812 pixels=64 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed= dither_bits=3 frame_us=1482 refill_ns=29200
      meter rev=187 strip=panel power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      meter rev=189 strip=stairs power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      strip rev=190 id=tree name=Tree pin=22 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=0 fault=0 chip=TZ2812 pixels=44 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps=40-41,43-43 changed= dither_bits=3 frame_us=1044 refill_ns=29200
      meter rev=191 strip=tree power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      zone rev=195 id=wreath strip=tree name=Wreath from=0 to=11 layout=plain order=1 yaml=1
      zone rev=196 id=cone strip=tree name=Cone from=12 to=31 layout=plain order=2 yaml=1
      zone rev=197 id=star strip=tree name=Star from=32 to=35 layout=plain order=3 yaml=1
      zone rev=198 id=tip strip=tree name=Tip from=36 to=39 layout=plain order=4 yaml=1
      shape rev=199 id=panel type=matrix width=8 height=8 start=bottom_left vertical=1 serpentine=0 tile_width=4 tile_height=4 tile_start=top_right tile_vertical=1 tile_serpentine=1 pixels=64 yaml=1 changed=0
      shape rev=200 id=stairs type=steps lengths=12,10,8 start=bottom_right serpentine=1 pixels=30 yaml=1 changed=0
      shape rev=203 id=star type=map width=3 height=2 blob=9d0e4166c610-16 pixels=4 yaml=1 changed=0
  - request: sync epoch=296232375 since=204
    reply: |-
      ok bytes=3855 protocol=1 oldest=1 epoch=296232375 rev=254 more=1
      shape rev=205 id=garland type=matrix width=6 height=6 start=top_left vertical=0 serpentine=1 tile_width=6 tile_height=6 tile_start=top_left tile_vertical=0 tile_serpentine=0 pixels=36 yaml=1 changed=0
      strip rev=222 id=desk name=Desk pin=16 max_pixels=120 fitted_pixels=120 ceiling_ma=4000 ddp_port=0 fault=0 chip=TZ2812 pixels=90 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=4000 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=pixels dither_bits=2 frame_us=2052 refill_ns=58400
      strip rev=223 id=cove name=Caf%C3%A9%20"cove"%20%F0%9F%8C%88 pin=18 max_pixels=40 fitted_pixels=40 ceiling_ma=0 ddp_port=0 fault=0 chip=SLOWER pixels=30 skip=2 color_order=RGBW reverse=0 dither=1 ddp=1 max_current_ma=900 gamma_percent=240 red_percent=95 green_percent=85 blue_percent=75 white_percent=65 white_kelvin=4000 gain=0 framing=unconfirmed transition_ms=250 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=chip,pixels,skip,color_order,reverse,dither,max_current_ma,gamma_percent,red_percent,green_percent,blue_percent,white_percent,white_kelvin,transition_ms,power_on dither_bits=3 frame_us=1235 refill_ns=29200
      strip rev=224 id=shelf name=Shelf pin=17 max_pixels=40 fitted_pixels=40 ceiling_ma=0 ddp_port=14050 fault=0 chip=TX1816 pixels=20 skip=0 color_order=GRB reverse=0 dither=1 ddp=0 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=5 framing=header transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=ddp,gain,framing dither_bits=0 frame_us=775 refill_ns=45600
      zone rev=226 id=desk_left strip=desk name=Desk%20left from=0 to=19 layout=plain order=1 yaml=1
      light rev=233 id=desk_right on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      zone rev=235 id=desk_right strip=desk name=Desk%20right from=45 to=59 layout=reversed order=2 yaml=1
      zone rev=236 id=nook strip=desk name=Zo%C3%AB's%20<nook> from=70 to=89 layout=plain order=3 yaml=0
      palette rev=238 key=team label=Home%20team colors=000080,ffd700 custom=1 positions= hard=0 origin=0
      preset rev=242 name=Soir%C3%A9e%20100%25%20%F0%9F%8E%AC color=ff800000 kelvin=0 effect=comet palette=team colors= speed=35 intensity=70 backdrop= reverse=0 direction=auto brightness=0 zones=0 blob= origin=0
      light rev=248 id=shelf on=1 brightness=120 color=ff800000 kelvin=0 effect=comet palette=team colors= speed=35 intensity=70 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset=Soir%C3%A9e%20100%25%20%F0%9F%8E%AC cover= shown_brightness=120 colored=0 fading=0 beat=0 playlist= step=0 entry=Soir%C3%A9e%20100%25%20%F0%9F%8E%AC
      light rev=252 id=desk on=1 brightness=255 color=ffffff00 kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=picture
      light rev=253 id=nook on=1 brightness=255 color=ff00ff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
  - request: sync epoch=296232375 since=254
    reply: |-
      ok bytes=3901 protocol=1 oldest=1 epoch=296232375 rev=298 more=1
      strip rev=255 id=stairs name=Stairs pin=21 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=14051 fault=0 chip=TZ2812 pixels=30 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=rgbw ddp_wakes=0 ddp_full=0 ddp_timeout_ms=0 gaps=6-7,28-28 changed=ddp_untyped,ddp_wakes,ddp_full,ddp_timeout_ms,gaps dither_bits=3 frame_us=738 refill_ns=29200
      storage rev=256 state=ok saves=0 lineage=1486272647 started=296232363 edits=0 flash_bytes=458752 flash_room=163840 flash_used=1401 held_strips= held_zones=0 held_presets=0 held_palettes=0 held_playlists=0 pictures= unsaved_pictures= held_effects=0
      light rev=264 id=cove on=1 brightness=255 color=000000ff kelvin=0 effect=progress palette=default colors= speed=22 intensity=50 backdrop= reverse=0 direction=auto progress=4000 background=000028 progress_reverse=1 progress_direction=wire preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=progress
      light rev=265 id=desk_left on=0 brightness=255 color=ffb45d00 kelvin=2700 effect=off palette=default colors= speed=12 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      palette rev=266 key=flag label=Flag colors=ff0000,0000ff custom=1 positions=0,50 hard=1 origin=0
      palette rev=267 key=lent label=Lent colors=00ff00 custom=1 positions= hard=0 origin=4321
      zone rev=272 id=ledge strip=cove name=Ledge from=20 to=29 layout=plain order=1 yaml=0
      light rev=274 id=ledge on=1 brightness=255 color=000000ff kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=picture
      preset rev=277 name=Whole%20tree color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto brightness=255 zones=1 blob=4eed01475e28-300 origin=0
      preset rev=281 name=Segments color=ff000000 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto brightness=0 zones=1 blob=9bbefa6486bf-247 origin=0
      light rev=286 id=star on=1 brightness=255 color=ffffff00 kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset=Whole%20tree cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=Whole%20tree
      light rev=288 id=tree on=1 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 stamp=4 playlist= step=0 entry=off
      light rev=289 id=tip on=1 brightness=70 color=ffffff00 kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=70 colored=0 fading=0 beat=0 playlist= step=0 entry=picture
      preset rev=290 name=Lent%20painting color=ff000000 kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto brightness=0 zones=0 blob=d6e4902075d4-111 origin=4321
      preset rev=295 name=Dusk color=ffffff00 kelvin=0 effect=comet palette=default colors=ff0000,0000ff speed=50 intensity=50 backdrop=000900 reverse=1 direction=up brightness=90 zones=0 blob= origin=0
  - request: sync epoch=296232375 since=298
    reply: |-
      ok bytes=2517 protocol=1 oldest=1 epoch=296232375 rev=332 more=0
      playlist rev=299 name=Advent blob=ade8be942595-69 steps=2 duration_ms=3600500 shuffle=1 end=off origin=0 transition_ms=2000
      playlist rev=302 name=Winter blob=16d2d0ef2813-37 steps=1 duration_ms=3600000 shuffle=0 end=hold origin=0
      shape rev=303 id=joined/77 type=matrix width=10 height=10 start=top_left vertical=0 serpentine=1 tile_width=10 tile_height=10 tile_start=top_left tile_vertical=0 tile_serpentine=0 pixels=100 yaml=0 changed=1
      light rev=314 id=wreath on=1 brightness=255 color=ffffff00 kelvin=0 effect=rainbow palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=20534112 start_us=1790000000000000 joined=444844161 canvas=36 stamp=1790000000001 playlist= step=0 entry=rainbow
      light rev=316 id=cone on=1 brightness=255 color=ffffff00 kelvin=0 effect=rainbow palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=20534112 start_us=1790000000000000 joined=444844161 canvas=36 offset=16 backwards=1 stamp=1790000000001 playlist= step=0 entry=rainbow
      shape rev=318 id=wreath type=ring rotation=90 counterclockwise=1 pixels=0 yaml=1 changed=0
      shape rev=319 id=cone type=ring rotation=45 counterclockwise=1 pixels=0 yaml=1 changed=1
      shape rev=320 id=nook type=steps lengths=8,12 start=bottom_left serpentine=1 pixels=20 yaml=0 changed=1
      shape rev=321 id=tip type=map width=2 height=2 blob=11195c29f19d-16 pixels=4 yaml=1 changed=1
      light rev=326 id=panel on=1 brightness=90 color=ffffff00 kelvin=0 effect=snow palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=90 colored=0 fading=0 beat=491210408 start_us=1790000000000000 stamp=6 text=21%C2%B0%20Zo%C3%AB text_color=00ff0000 text_over=effect text_speed=70 text_size=5 text_start_us=1790000000000000 playlist=Winter step=0 entry=Winter
      light rev=329 id=stairs on=0 brightness=255 color=ffffff00 kelvin=0 effect=fire palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=fire
- call: save_effect
  arguments:
    key: my_tank
    label: Tank
    blob: !!binary |
      AQICBg4cKwA6AMQAoQAAAADh9QUAAAAAAAAAAAAAAADoAwAAECcAANAHAADoAwAAAAAAAOgDAAD0
      AQAACgAAAG9jZWFuAE1hcmtzAFNoYXJlAHNlbnNvci50YW5rAGNvdmVyLnRhbms6Y3VycmVudF9w
      b3NpdGlvbgAHHAE0HQYcABwsHBwAKB4cBxwALBwcBDMcHAMyHBwBBh8BKxwfHAYfADAfHzQgAh8l
      ISA0IAEfJSIgMiEiISYiHDQcBx8lIxwyHCEjJiMhNCEIHyUkITIhHCQmJBwCHCkcHAUzHBwBLBwB
      HCglHCscHAAsHBwAKCYcNBwJHyUnHDIcIScmJyE0IQofJSghMiEcKCYoHDQcCx8lKRwyHCEpJikh
      NCEMHyUqITIhHComKhw0HA0fJR8cMhwhHyYfISYhHAgcCuAlDxrg4CJE4uAcGwngDg8c4eAaF+Eh
      4UTi4RHiHOHgGRfhH+FE4uER4hzh4BgX4SrhROLhEeIc4eAXF+Ep4UTi4RHiHOHgFhfhKOFE4uER
      4hzh4BUX4SfhROLhEeIc4eAUF+Ek4UTi4RHiHOHgExfhI+FE4uER4hzh4BIX4SDhROLhEeIc4OAQ
      ROLgEeIK4CYeIODgFuDgPuTgRN8d5OIAGC1EVPshGUAAAAAAAADwPwAAAAAAAABAAAAAAAAAAAAA
      AAAAAABZQAAAAAAAAPC/AAAAAAAASUAAAAAAAAAIQAAAAAAAABBAAAAAAAAAFEAAAAAAAAAYQAAA
      AAAAABxAAAAAAAAAIEAAAAAAAAAiQAAAAAABAAAAAAAAAAAAAAAAAAAAAAAAAP///////wAAAAAC
      AAAAAAAAAAQAAAAAAAAABgAAAAAAAAAIAAAAAAAAAAoAAAAAAAAADAAAAAAAAAAOAAAAAAAAABAA
      AAAAAAAAEgAAAAAA//8AAAAAAAB42mWRQW6DMBBF95ziy5tCGlESKZuqVOoBuuoBIgeGMIqxLXtI
      09vXDo0SqRabgTffMw+l1AdE2xNk1IKBjYn4ZhlTTTB8HOUponPGzWENbXtwRKAe+uDOdG2qlVJF
      wZN3QTBpGYuip0HPRvZeGxKhUrmOtFVVMelwimgRDfcUSvWZa7XGJj3NGts1opBvN1URRx3ogfzK
      dSKbK9zUu6owdCaTELLC8lOqSDa6UOdtEvg3Q7tpmoRy/wB2afR/XArWIoEPs1CrujmEhO+9iyzs
      8uzXteD5Qqb01WuBdHhAjn7Hrlle5BNI5mBxWz4rqQd9iGVkW/r6glUyPuMZvhaeqKqqa+vgArIf
      sEXQ9pg7k53qHpxu8zXbni5o24VdYXv//nB5OB7KzeJ1Sb8NVed/GZaoC96weF6hM3ry5aL0BVka
      yES6BSU7SeMvByOogg==
  exchanges:
  - {request: put id=1d7440cd-107 epoch=296232375 since=332 blob=2acdd388810c-1039 offset=0 data=AQICBg4cKwA6AMQAoQAAAADh9QUAAAAAAAAAAAAAAADoAwAAECcAANAHAADoAwAAAAAAAOgDAAD0AQAACgAAAG9jZWFuAE1hcmtzAFNoYXJlAHNlbnNvci50YW5rAGNvdmVyLnRhbms6Y3VycmVudF9wb3NpdGlvbgAHHAE0HQYcABwsHBwAKB4cBxwALBwcBDMcHAMyHBwBBh8BKxwfHAYfADAfHzQgAh8lISA0IAEfJSIgMiEiISYiHDQcBx8lIxwyHCEjJiMhNCEIHyUkITIhHCQmJBwCHCkcHAUzHBwBLBwBHCglHCscHAAsHBwAKCYcNBwJHyUnHDIcIScmJyE0IQofJSghMiEcKCYoHDQcCx8lKRwyHCEpJikhNCEMHyUqITIhHComKhw0HA0fJR8cMhwhHyYfISYhHAgcCuAlDxrg4CJE4uAcGwngDg8c4eAaF+Eh4UTi4RHiHOHgGRfhH+FE4uER4hzh4BgX4SrhROLhEeIc4eAXF+Ep4UTi4RHiHOHgFhfhKOFE4uER4hzh4BUX4SfhROLhEeIc4eAUF+Ek4UTi4RHiHOHgExfhI+FE4uER4hzh4BIX4SDhROLhEeIc4OAQROLgEeIK4CYeIODgFuDgPuTgRN8d5OIAGC1EVPshGUAAAAAAAADwPwAAAAAAAABAAAAAAAAAAAAAAAAAAABZQAAAAAAAAPC/AAAAAAAASUAAAAAAAAAIQAAAAAAAABBAAAAAAAAAFEAAAAAAAAAYQAAAAAAAABxAAAAAAAAAIEAAAAAAAAAiQAAAAAABAAAAAAAAAAAAAAAAAAAAAAAAAP///////wAAAAACAAAAAAAAAAQAAAAAAAAABgAAAAAAAAAIAAAAAAAAAAoAAAAAAAAADAAAAAAAAAAOAAAAAAAAABAAAAAAAAAAEgAAAAAA//8AAAAAAAB42mWRQW6DMBBF95ziy5tCGlESKZuqVOoBuuoBIgeGMIqxLXtI09vXDo0SqRabgTffMw+l1AdE2xNk1IKBjYn4ZhlTTTB8HOUponPGzWENbXtwRKAe+uDOdG2qlVJFwZN3QTBpGYuip0HPRvZeGxKhUrmOtFVVMelwimgRDfcUSvWZa7XGJj3NGts1opBvN1URRx3ogfzKdSKbK9zUu6owdCaTELLC8lOqSDa6UOdtEvg3Q7tpmoRy/wB2afR/XArWIoEPs1CrujmEhO+9iyzs8uzXteD5Qqb01WuBdHhAjn7Hrlle5BNI5mBxWz4rqQd9iGVkW/r6glUyPuMZvhaeqKqqa+vgArIfsEXQ9pg7k53qHpxu8zXbni5o24VdYXv//nB5OB7KzeJ1Sb8NVed/GZaoC96weF6hM3ry5aL0BQ==, reply: ok bytes=51 protocol=1 oldest=1 epoch=296232375 rev=332 more=0}
  - {request: put id=1d7440cd-108 epoch=296232375 since=332 blob=2acdd388810c-1039 offset=1024 data=WRrIRLoFJTtJ4y8HI6iC, reply: ok bytes=51 protocol=1 oldest=1 epoch=296232375 rev=332 more=0}
  - request: save_effect id=1d7440cd-109 epoch=296232375 since=332 key=my_tank label=Tank blob=2acdd388810c-1039
    reply: |-
      ok bytes=368 protocol=1 oldest=1 epoch=296232375 rev=333 more=0
      effect rev=333 key=my_tank label=Tank group=own palette=ocean uses=speed,palette,color flashes=0 listed=1 plane=0 custom=1 draft=0 blob=2acdd388810c-1039 origin=0 pixel_cost=678 frame_cost=20128 sliders=1000:10000:2000:1000,0:1000:500:10 slider_0=Marks slider_1=Share entities=sensor.tank,cover.tank:current_position
- call: set_light
  arguments:
    light: stairs
    change: {}
    transition_ms: 0
    'on': true
    brightness: 255
    color: [0, 0, 255]
    effect: my_tank
    direction: wire
    sliders: [3000, null]
  exchanges:
  - request: set id=1d7440cd-110 epoch=296232375 since=333 light=stairs transition_ms=0 on=1 brightness=255 color=0000ff effect=my_tank direction=wire sliders=3000, rules=1
    reply: |-
      ok bytes=393 protocol=1 oldest=1 epoch=296232375 rev=334 more=0
      light rev=334 id=stairs on=1 brightness=255 color=0000ff00 kelvin=0 effect=my_tank palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=wire sliders=3000 progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=my_tank
- call: set_light
  arguments:
    light: stairs
    change: {}
    transition_ms: 0
    sliders: ['-', 750]
  exchanges:
  - request: set id=1d7440cd-111 epoch=296232375 since=334 light=stairs transition_ms=0 sliders=-,750 rules=1
    reply: |-
      ok bytes=397 protocol=1 oldest=1 epoch=296232375 rev=335 more=0
      light rev=335 id=stairs on=1 brightness=255 color=0000ff00 kelvin=0 effect=my_tank palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=wire sliders=3000,750 progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=my_tank
- call: live
  arguments:
    effect: my_tank
    values: [73.5, null]
  exchanges:
  - {request: 'live id=1d7440cd-112 epoch=296232375 since=335 effect=my_tank values=73500000,', reply: ok bytes=51 protocol=1 oldest=1 epoch=296232375 rev=335 more=0}
- call: sample
  arguments:
    effect: my_tank
    sliders: [1000]
    pixels: 4
    frames: 1
  exchanges:
  - request: sample effect=my_tank sliders=1000 pixels=4 frames=1
    reply: |-
      ok bytes=80 protocol=1 oldest=1 epoch=296232375 rev=0 more=0
      sample pixels=/////////wAA/wAA
- call: put_preset
  arguments:
    preset:
      name: Low tank
      effect: my_tank
      palette: default
      colors:
      - [255, 0, 0]
      - [0, 255, 0]
      speed: 40
      intensity: 60
      backdrop: [0, 0, 255]
      reverse: true
      direction: across
      sliders: [null, 250]
      color: [255, 167, 87]
      kelvin: 2700
      brightness: 33
  exchanges:
  - request: put_preset id=1d7440cd-113 epoch=296232375 since=335 name=Low%20tank effect=my_tank colors=ff000000,00ff0000 speed=40 intensity=60 backdrop=0000ff00 reverse=1 direction=across sliders=,250 color=ffa75700 kelvin=2700 brightness=33
    reply: |-
      ok bytes=276 protocol=1 oldest=1 epoch=296232375 rev=336 more=0
      preset rev=336 name=Low%20tank color=ffa75700 kelvin=2700 effect=my_tank palette=default colors=ff0000,00ff00 speed=40 intensity=60 backdrop=0000ff reverse=1 direction=across sliders=,250 brightness=33 zones=0 blob= origin=0
- call: export_record
  arguments: {}
  exchanges:
  - request: export offset=0
    reply: |-
      ok bytes=2135 protocol=1 oldest=1 epoch=296232375 rev=0 more=0
      record size=8685 crc=4145154691 data=cmVjb3JkIGZvcm1hdD0yIGtpbmQ9c2V0dXAgZ2VuZXJhdGlvbj0wIGxpbmVhZ2U9MTQ4NjI3MjY0NyBkYW1hZ2VkPTAKc2V0dGluZyBzdHJpcD1kZXNrIHBpeGVscz05MCB5YW1sPTYwCnNldHRpbmcgc3RyaXA9c2hlbGYgZGRwPTAgeWFtbD0xCnNldHRpbmcgc3RyaXA9c2hlbGYgZ2Fpbj01IHlhbWw9MjYKc2V0dGluZyBzdHJpcD1zaGVsZiBmcmFtaW5nPWhlYWRlciB5YW1sPXRyYWlsZXIKc2V0dGluZyBzdHJpcD1jb3ZlIGNoaXA9U0xPV0VSIHlhbWw9TVlDSElQCnNldHRpbmcgc3RyaXA9Y292ZSBwaXhlbHM9MzAgeWFtbD0xMApzZXR0aW5nIHN0cmlwPWNvdmUgc2tpcD0yIHlhbWw9MQpzZXR0aW5nIHN0cmlwPWNvdmUgY29sb3Jfb3JkZXI9UkdCVyB5YW1sPUdSQlcKc2V0dGluZyBzdHJpcD1jb3ZlIHJldmVyc2U9MCB5YW1sPTEKc2V0dGluZyBzdHJpcD1jb3ZlIGRpdGhlcj0xIHlhbWw9MApzZXR0aW5nIHN0cmlwPWNvdmUgbWF4X2N1cnJlbnRfbWE9OTAwIHlhbWw9MApzZXR0aW5nIHN0cmlwPWNvdmUgZ2FtbWFfcGVyY2VudD0yNDAgeWFtbD0yMjAKc2V0dGluZyBzdHJpcD1jb3ZlIHJlZF9wZXJjZW50PTk1IHlhbWw9MTAwCnNldHRpbmcgc3RyaXA9Y292ZSBncmVlbl9wZXJjZW50PTg1IHlhbWw9OTAKc2V0dGluZyBzdHJpcD1jb3ZlIGJsdWVfcGVyY2VudD03NSB5YW1sPTgwCnNldHRpbmcgc3RyaXA9Y292ZSB3aGl0ZV9wZXJjZW50PTY1IHlhbWw9NzAKc2V0dGluZyBzdHJpcD1jb3ZlIHdoaXRlX2tlbHZpbj00MDAwIHlhbWw9MzAwMApzZXR0aW5nIHN0cmlwPWNvdmUgdHJhbnNpdGlvbl9tcz0yNTAgeWFtbD0xNTAwCnNldHRpbmcgc3RyaXA9Y292ZSBwb3dlcl9vbj1yZXN0b3JlIHlhbWw9b2ZmCnNldHRpbmcgc3RyaXA9c3RhaXJzIGRkcF91bnR5cGVkPXJnYncgeWFtbD1yZ2IKc2V0dGluZyBzdHJpcD1zdGFpcnMgZGRwX3dha2VzPTAgeWFtbD0xCnNldHRpbmcgc3RyaXA9c3RhaXJzIGRkcF9mdWxsPTAgeWFtbD0xCnNldHRpbmcgc3RyaXA9c3RhaXJzIGRkcF90aW1lb3V0X21zPTAgeWFtbD01MDAwCnNldHRpbmcgc3RyaXA9c3RhaXJzIGdhcHM9Ni03LDI4LTI4IHlhbWw9NC01CnJlbW92ZWRfem9uZSBpZD1kZXNrX21pZGRsZSB5YW1sPTI0Mjk1NDM2NDUKem9uZSBpZD1kZXNrX3JpZ2h0IHN0cmlwPWRlc2sgbmFtZT1EZXNrJTIwcmlnaHQgZnJvbT00NSB0bz01OSBsYXlvdXQ9cmV2ZXJzZWQgeWFtbD05NDAwMDYxMTcKem9uZSBpZD1ub29rIHN0cmlwPWRlc2sgbmFtZT1abyVDMyVBQidzJTIwPG5vb2s+IGZyb209NzAgdG89ODkgbGF5b3V0PXBsYWluCnpvbmUgaWQ9bGVkZ2Ugc3RyaXA9Y292ZSBuYW1lPUxlZGdlIGZyb209MjAgdG89MjkgbGF5b3V0PXBsYWluCnNoYXBlIGlkPWNvbmUgdHlwZT1yaW5nIHJvdGF0aW9uPTQ1IGNvdW50ZXJjbG9ja3dpc2U9MSB5YW1sPTIwODgwODcxNzcKc2hhcGUgaWQ9dGlwIHR5cGU9bWFwIHdpZHRoPTIgaGVpZ2h0PTIgYmxvYj0xMTE5NWMyOWYxOWQtMTYgeWFtbD0xOTM1MDU5MDkzCnNoYXBlIGlkPWpvaW5lZC83NyB0eXBlPW1hdHJpeCB3aWR0aD0x
  - request: export offset=1536
    reply: |-
      ok bytes=2135 protocol=1 oldest=1 epoch=296232375 rev=0 more=0
      record size=8685 crc=4145154691 data=MCBoZWlnaHQ9MTAgc3RhcnQ9dG9wX2xlZnQgdmVydGljYWw9MCBzZXJwZW50aW5lPTEgdGlsZV93aWR0aD0xMCB0aWxlX2hlaWdodD0xMCB0aWxlX3N0YXJ0PXRvcF9sZWZ0IHRpbGVfdmVydGljYWw9MCB0aWxlX3NlcnBlbnRpbmU9MApzaGFwZSBpZD1ub29rIHR5cGU9c3RlcHMgbGVuZ3Rocz04LDEyIHN0YXJ0PWJvdHRvbV9sZWZ0IHNlcnBlbnRpbmU9MQpwYWxldHRlIGtleT10ZWFtIGxhYmVsPUhvbWUlMjB0ZWFtIGNvbG9ycz0wMDAwODAsZmZkNzAwCnBhbGV0dGUga2V5PWZsYWcgbGFiZWw9RmxhZyBjb2xvcnM9ZmYwMDAwLDAwMDBmZiBwb3NpdGlvbnM9MCw1MCBoYXJkPTEKcGFsZXR0ZSBrZXk9bGVudCBsYWJlbD1MZW50IGNvbG9ycz0wMGZmMDAgb3JpZ2luPTQzMjEKZWZmZWN0IGtleT1teV90YW5rIGxhYmVsPVRhbmsgYmxvYj0yYWNkZDM4ODgxMGMtMTAzOQpwcmVzZXQgbmFtZT1Tb2lyJUMzJUE5ZSUyMDEwMCUyNSUyMCVGMCU5RiU4RSVBQyBjb2xvcj1mZjgwMDAwMCBlZmZlY3Q9Y29tZXQgcGFsZXR0ZT10ZWFtIHNwZWVkPTM1IGludGVuc2l0eT03MApwcmVzZXQgbmFtZT1EdXNrIGVmZmVjdD1jb21ldCBjb2xvcnM9ZmYwMDAwLDAwMDBmZiBiYWNrZHJvcD0wMDA5MDAgcmV2ZXJzZT0xIGRpcmVjdGlvbj11cCBicmlnaHRuZXNzPTkwCnByZXNldCBuYW1lPVdob2xlJTIwdHJlZSBicmlnaHRuZXNzPTI1NSB6b25lcz0xIGJsb2I9NGVlZDAxNDc1ZTI4LTMwMApwcmVzZXQgbmFtZT1TZWdtZW50cyBjb2xvcj1mZjAwMDAwMCB6b25lcz0xIGJsb2I9OWJiZWZhNjQ4NmJmLTI0NwpwcmVzZXQgbmFtZT1MZW50JTIwcGFpbnRpbmcgY29sb3I9ZmYwMDAwMDAgZWZmZWN0PXBpY3R1cmUgYmxvYj1kNmU0OTAyMDc1ZDQtMTExIG9yaWdpbj00MzIxCnByZXNldCBuYW1lPUxvdyUyMHRhbmsgY29sb3I9ZmZhNzU3MDAga2VsdmluPTI3MDAgZWZmZWN0PW15X3RhbmsgY29sb3JzPWZmMDAwMCwwMGZmMDAgc3BlZWQ9NDAgaW50ZW5zaXR5PTYwIGJhY2tkcm9wPTAwMDBmZiByZXZlcnNlPTEgZGlyZWN0aW9uPWFjcm9zcyBzbGlkZXJzPSwyNTAgYnJpZ2h0bmVzcz0zMwpwbGF5bGlzdCBuYW1lPUFkdmVudCBibG9iPWFkZThiZTk0MjU5NS02OSBzdGVwcz0yIGR1cmF0aW9uX21zPTM2MDA1MDAgc2h1ZmZsZT0xIGVuZD1vZmYgb3JpZ2luPTAgdHJhbnNpdGlvbl9tcz0yMDAwCnBsYXlsaXN0IG5hbWU9V2ludGVyIGJsb2I9MTZkMmQwZWYyODEzLTM3IHN0ZXBzPTEgZHVyYXRpb25fbXM9MzYwMDAwMCBzaHVmZmxlPTAgZW5kPWhvbGQgb3JpZ2luPTAKcGljdHVyZSBzdHJpcD1kZXNrIGNoYW5uZWxzPTMgYmxvYj1hYTUxOTgyOTUwMzUtMjcwCnBpY3R1cmUgc3RyaXA9Y292ZSBjaGFubmVscz00IGJsb2I9YTRkYWRmMzg3MWQ3LTg4CnBpY3R1cmUgc3RyaXA9dHJlZSBjaGFubmVscz0zIGJsb2I9NDA1MmNjMGU1Mzk1LTExNwpsaWdodCBpZD1kZXNrIG9uPTEgYnJpZ2h0bmVzcz0yNTUgZWZmZWN0PXBpY3R1cmUgc3dpdGNoZWRfb249MQpsaWdodCBpZD1kZXNrX2xlZnQgb249MCBicmlnaHRuZXNzPTI1NSBrZWx2aW49
  - request: export offset=3072
    reply: |-
      ok bytes=2135 protocol=1 oldest=1 epoch=296232375 rev=0 more=0
      record size=8685 crc=4145154691 data=MjcwMCBzcGVlZD0xMgpsaWdodCBpZD1kZXNrX3JpZ2h0IG9uPTAgYnJpZ2h0bmVzcz0yNTUKbGlnaHQgaWQ9bm9vayBvbj0xIGJyaWdodG5lc3M9MjU1IGNvbG9yPWZmMDBmZjAwCmxpZ2h0IGlkPXNoZWxmIG9uPTEgYnJpZ2h0bmVzcz0xMjAgY29sb3I9ZmY4MDAwMDAgZWZmZWN0PWNvbWV0IHBhbGV0dGU9dGVhbSBzcGVlZD0zNSBpbnRlbnNpdHk9NzAgc3dpdGNoZWRfb249MSBwcmVzZXQ9U29pciVDMyVBOWUlMjAxMDAlMjUlMjAlRjAlOUYlOEUlQUMKbGlnaHQgaWQ9Y292ZSBvbj0xIGJyaWdodG5lc3M9MjU1IGNvbG9yPTAwMDAwMGZmIGVmZmVjdD1wcm9ncmVzcyBzcGVlZD0yMiBwcm9ncmVzcz00MDAwIGJhY2tncm91bmQ9MDAwMDI4IHByb2dyZXNzX3JldmVyc2U9MSBwcm9ncmVzc19kaXJlY3Rpb249d2lyZSBzd2l0Y2hlZF9vbj0xCmxpZ2h0IGlkPWxlZGdlIG9uPTEgYnJpZ2h0bmVzcz0yNTUgY29sb3I9MDAwMDAwZmYgZWZmZWN0PXBpY3R1cmUKbGlnaHQgaWQ9cGFuZWwgb249MSBicmlnaHRuZXNzPTkwIGVmZmVjdD1zbm93IHN3aXRjaGVkX29uPTEKbGlnaHQgaWQ9c3RhaXJzIG9uPTEgYnJpZ2h0bmVzcz0yNTUgY29sb3I9MDAwMGZmMDAgZWZmZWN0PW15X3RhbmsgZGlyZWN0aW9uPXdpcmUgc2xpZGVycz0zMDAwLDc1MCBzd2l0Y2hlZF9vbj0xCmxpZ2h0IGlkPXRyZWUgb249MSBicmlnaHRuZXNzPTI1NSBzd2l0Y2hlZF9vbj0xCmxpZ2h0IGlkPXdyZWF0aCBvbj0xIGJyaWdodG5lc3M9MjU1IGVmZmVjdD1yYWluYm93CmxpZ2h0IGlkPWNvbmUgb249MSBicmlnaHRuZXNzPTI1NSBlZmZlY3Q9cmFpbmJvdwpsaWdodCBpZD1zdGFyIG9uPTEgYnJpZ2h0bmVzcz0yNTUgZWZmZWN0PXBpY3R1cmUgcHJlc2V0PVdob2xlJTIwdHJlZQpsaWdodCBpZD10aXAgb249MSBicmlnaHRuZXNzPTcwIGVmZmVjdD1waWN0dXJlCm1lbW9yeSBpZD1kZXNrX2xlZnQgbGV2ZWw9MCBvZmZlcmVkPXNwZWVkIGRpc3BsYWNlZD0wCmVhcmxpZXIgaWQ9Y292ZSBvbj0xIGJyaWdodG5lc3M9MjU1IGNvbG9yPTAwMDAwMGZmIGVmZmVjdD1jb21ldCBzcGVlZD0yMgpwbGF5aW5nIGlkPXBhbmVsIHBsYXlsaXN0PVdpbnRlcgp0aWUgaWQ9cGFuZWwgYmVhdD00OTEyMTA0MDggc3RhcnRfdXM9MTc5MDAwMDAwMDAwMDAwMCBzdGFtcD02CnRpZSBpZD10cmVlIGJlYXQ9MCBzdGFtcD00CnRpZSBpZD13cmVhdGggYmVhdD0yMDUzNDExMiBzdGFydF91cz0xNzkwMDAwMDAwMDAwMDAwIGpvaW5lZD00NDQ4NDQxNjEgY2FudmFzPTM2IHN0YW1wPTE3OTAwMDAwMDAwMDEKdGllIGlkPWNvbmUgYmVhdD0yMDUzNDExMiBzdGFydF91cz0xNzkwMDAwMDAwMDAwMDAwIGpvaW5lZD00NDQ4NDQxNjEgY2FudmFzPTM2IG9mZnNldD0xNiBiYWNrd2FyZHM9MSBzdGFtcD0xNzkwMDAwMDAwMDAxCnRleHQgaWQ9cGFuZWwgc2hvd249MSB3b2tlPTAgdGV4dD0yMSVDMiVCMCUyMFpvJUMzJUFCIHRleHRfY29sb3I9MDBmZjAwMDAgdGV4dF9vdmVyPWVmZmVjdCB0ZXh0X3NwZWVkPTcwIHRleHRfc2l6ZT01IHRleHRfc3RhcnRfdXM9MTc5MDAwMDAwMDAw
  - request: export offset=4608
    reply: |-
      ok bytes=2135 protocol=1 oldest=1 epoch=296232375 rev=0 more=0
      record size=8685 crc=4145154691 data=MDAwMAp0dW5pbmcgaWQ9c2hlbGYgZWZmZWN0PWNvbWV0IHBhbGV0dGU9dGVhbSBzcGVlZD0zNSBpbnRlbnNpdHk9NzAKdHVuaW5nIGlkPXN0YWlycyBlZmZlY3Q9Y29tZXQgc3BlZWQ9ODYgaW50ZW5zaXR5PTE5CnR1bmluZyBpZD1jb3ZlIGVmZmVjdD1jb21ldCBzcGVlZD0yMgp0dW5pbmcgaWQ9cGFuZWwgZWZmZWN0PWNvbWV0IGNvbG9ycz1mZjAwMDAsMDAwMGZmIGJhY2tkcm9wPTAwMDkwMCByZXZlcnNlPTEgZGlyZWN0aW9uPXVwCmpvaW5lZF90dW5pbmcgam9pbmVkPTc3IGVmZmVjdD1jb21ldCBzcGVlZD02NApqb2luZWRfdHVuaW5nIGpvaW5lZD03NyBlZmZlY3Q9ZmlyZSBzcGVlZD02NAp0dW5pbmcgaWQ9cGFuZWwgZWZmZWN0PWZpcmUgc3BlZWQ9NjQKam9pbmVkX3R1bmluZyBqb2luZWQ9NDQ0ODQ0MTYxIGVmZmVjdD1jb21ldCBzcGVlZD03Mwp0dW5pbmcgaWQ9cGFuZWwgZWZmZWN0PXJhaW5ib3cgc3BlZWQ9NjQKdHVuaW5nIGlkPXN0YWlycyBlZmZlY3Q9bXlfdGFuayBkaXJlY3Rpb249d2lyZSBzbGlkZXJzPTMwMDAKcGllY2UgYmxvYj0yYWNkZDM4ODgxMGMtMTAzOSBpbmRleD0wIGRhdGE9QVFJQ0JnNGNLd0E2QU1RQW9RQUFBQURoOVFVQUFBQUFBQUFBQUFBQUFBRG9Bd0FBRUNjQUFOQUhBQURvQXdBQUFBQUFBT2dEQUFEMEFRQUFDZ0FBQUc5alpXRnVBRTFoY210ekFGTm9ZWEpsQUhObGJuTnZjaTUwWVc1ckFHTnZkbVZ5TG5SaGJtczZZM1Z5Y21WdWRGOXdiM05wZEdsdmJnQUhIQUUwSFFZY0FCd3NIQndBS0I0Y0J4d0FMQndjQkRNY0hBTXlIQndCQmg4Qkt4d2ZIQVlmQURBZkh6UWdBaDhsSVNBMElBRWZKU0lnTWlFaUlTWWlIRFFjQng4bEl4d3lIQ0VqSmlNaE5DRUlIeVVrSVRJaEhDUW1KQndDSENrY0hBVXpIQndCTEJ3QkhDZ2xIQ3NjSEFBc0hCd0FLQ1ljTkJ3Skh5VW5IREljSVNjbUp5RTBJUW9mSlNnaE1pRWNLQ1lvSERRY0N4OGxLUnd5SENFcEppa2hOQ0VNSHlVcUlUSWhIQ29tS2h3MEhBMGZKUjhjTWh3aEh5WWZJU1loSEFnY0N1QWxEeHJnNENKRTR1QWNHd25nRGc4YzRlQWFGK0VoNFVUaTRSSGlIT0hnR1JmaEgrRkU0dUVSNGh6aDRCZ1g0U3JoUk9MaEVlSWM0ZUFYRitFcDRVVGk0UkhpSE9IZ0ZoZmhLT0ZFNHVFUjRoemg0QlVYNFNmaFJPTGhFZUljNGVBVUYrRWs0VVRpNFJIaUhPSGdFeGZoSStGRTR1RVI0aHpoNEJJWDRTRGhST0xoRWVJYzRPQVFST0xnRWVJSzRDWWVJT0RnRnVEZ1B1VGdSTjhkNU9JQUdDMUVWUHNoR1VBQUFBQUFBQUR3UHdBQUFBQUFBQUJBQUFBQUFBQUFBQUFBQUFBQUFBQlpRQUFBQUFBQUFQQy9BQUFBQUFBQVNVQUFBQUFBQUFBSVFBQUFBQUFBQUJCQUFBQUFBQUFBRkVBQUFBQUFBQUFZUUFBQUFBQUFBQnhBQUFBQUFBQUFJRUFBQUFBQUFBQWlRQUFBQUFBQkFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFQLy8vLy8vL3dBQUFBQUNBQUFBQUFBQUFBUUFBQUFBQUFBQUJnQUFBQUFBQUFBSUFBQUFBQUFBQUFvQUFBQUFBQUFBREFBQUFBQUFBQUFPQUFBQUFBQUFBQkFBQUFBQUFBQUFFZ0FBQUFBQS8vOEFBQUFBQUFCNDJtV1JRVzZETUJCRjk1eml5NXRDR2xFU0ta
  - request: export offset=6144
    reply: |-
      ok bytes=2135 protocol=1 oldest=1 epoch=296232375 rev=0 more=0
      record size=8685 crc=4145154691 data=dXFWT29CdXVvQklnZUdNSXF4TFh0STA5dlhEbzBTcVJhYmdUZmZNdytsMUFkRTJ4TmsxSUtCalluNFpobFRUVEI4SE9VcG9uUEd6V0VOYlh0d1JLQWUrdURPZEcycWxWSkZ3Wk4zUVRCcEdZdWlwMEhQUnZaZUd4S2hVcm1PdEZWVk1lbHdpbWdSRGZjVVN2V1phN1hHSmozTkd0czFvcEJ2TjFVUlJ4M29nZnpLZFNLYks5elV1Nm93ZENhVEVMTEM4bE9xU0RhNlVPZHRFdmczUTd0cG1vUnkvd0IyYWZSL1hBcldJb0VQczFDcnVqbUVoTys5aXl6czh1elh0ZUQ1UXFiMDFXdUJkSGhBam43SHJsbGU1Qk5JNW1CeFd6NHJxUWQ5aUdWa1cvcjZnbFV5UHVNWnZoYWVxS3FxYSt2Z0FySWZzRVhROXBnN2s1M3FIcHh1OHpYYm5pNW8yNFZkWVh2Ly9uQjVPQjdLemVKMVNiOE5WZWQvR1phb0M5NndlRjZoTTNyeTVhTDBCUT09CnBpZWNlIGJsb2I9MmFjZGQzODg4MTBjLTEwMzkgaW5kZXg9MSBkYXRhPVdScklSTG9GSlR0SjR5OEhJNmlDCnBpZWNlIGJsb2I9NGVlZDAxNDc1ZTI4LTMwMCBpbmRleD0wIGRhdGE9Y0dGeWRDQnBaRDEwY21WbElHNWhiV1U5VkhKbFpTQndhWGhsYkhNOU5EUWdiMjQ5TVNCaWNtbG5hSFJ1WlhOelBUSTFOU0I2YjI1bGN6MHhJSE5vYjNkdVBUSTFOUXB3WVhKMElHbGtQWE4wWVhJZ2JtRnRaVDFUZEdGeUlIQnBlR1ZzY3owMElHOXVQVEVnWW5KcFoyaDBibVZ6Y3oweU5UVWdabkp2YlQwek1pQjBiejB6TlNCc1lYbHZkWFE5Y0d4aGFXNGdaV1ptWldOMFBYQnBZM1IxY21VS2NHbDRaV3h6SUdacGNuTjBQVEFnWTJoaGJtNWxiSE05TXlCa1lYUmhQVUZCUVVFdmQwRkJRVUZCUVVGQlFVRUtjR0Z5ZENCcFpEMTBhWEFnYm1GdFpUMVVhWEFnY0dsNFpXeHpQVFFnYjI0OU1TQmljbWxuYUhSdVpYTnpQVGN3SUdaeWIyMDlNellnZEc4OU16a2diR0Y1YjNWMFBYQnNZV2x1SUdWbVptVmpkRDFtYVhKbApwaWVjZSBibG9iPTliYmVmYTY0ODZiZi0yNDcgaW5kZXg9MCBkYXRhPWNHRnlkQ0JwWkQxb1lXeHNJRzVoYldVOVNHRnNiQ0J3YVhobGJITTlNVEF3SUc5dVBURWdZbkpwWjJoMGJtVnpjejB5TURBZ2VtOXVaWE05TVNCemFHOTNiajB5TURBZ2FtOXBibVZrUFRjM0NuQmhjblFnYVdROWMzUmhjaUJ1WVcxbFBWTjBZWElnY0dsNFpXeHpQVFFnWm5KdmJUMDJNQ0IwYnowMk15QnNZWGx2ZFhROWNHeGhhVzRnWW5KcFoyaDBibVZ6Y3oweE1EQWdaV1ptWldOMFBYTnViM2NLY0dGeWRDQnBaRDFsYkhObGQyaGxjbVVnYm1GdFpUMUZiSE5sZDJobGNtVWdjR2w0Wld4elBUa2dabkp2YlQwd0lIUnZQVGdnYkdGNWIzVjBQWEJzWVdsdUlHVm1abVZqZEQxbWFYSmxDZz09CnBpZWNlIGJsb2I9ZDZlNDkwMjA3NWQ0LTExMSBpbmRleD0wIGRhdGE9Y0dGeWRDQnBaRDFrWlhOcklHNWhiV1U5UkdWemF5QndhWGhsYkhNOU15QnZiajB4SUdKeWFXZG9kRzVsYzNNOU1qQXdJR1ZtWm1WamREMXdhV04wZFhKbENuQnBlR1ZzY3lCbWFYSnpkRDB3SUdOb1lXNXVaV3h6UFRNZ1pHRjBZVDB2ZDBGQlFWQTRRVUZCUkM4SwpwaWVjZSBibG9iPWFkZThiZTk0MjU5NS02OSBpbmRleD0wIGRhdGE9YzNSbGNDQmxabVpsWTNROWIyWm1JR1Ix
  - request: export offset=7680
    reply: |-
      ok bytes=1427 protocol=1 oldest=1 epoch=296232375 rev=0 more=0
      record size=8685 crc=4145154691 data=Y21GMGFXOXVYMjF6UFRVd01BcHpkR1Z3SUhCeVpYTmxkRDFFZFhOcklHUjFjbUYwYVc5dVgyMXpQVE0yTURBd01EQUsKcGllY2UgYmxvYj0xNmQyZDBlZjI4MTMtMzcgaW5kZXg9MCBkYXRhPWMzUmxjQ0JsWm1abFkzUTljMjV2ZHlCa2RYSmhkR2x2Ymw5dGN6MHpOakF3TURBd0NnPT0KcGllY2UgYmxvYj0xMTE5NWMyOWYxOWQtMTYgaW5kZXg9MCBkYXRhPUFBQUFBUC8vQUFELy8vLy9BQUQvL3c9PQpwaWVjZSBibG9iPWFhNTE5ODI5NTAzNS0yNzAgaW5kZXg9MCBkYXRhPS93QUFBUDhBQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFELwpwaWVjZSBibG9iPWE0ZGFkZjM4NzFkNy04OCBpbmRleD0wIGRhdGE9QUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFELy93QUFBQT09CnBpZWNlIGJsb2I9NDA1MmNjMGU1Mzk1LTExNyBpbmRleD0wIGRhdGE9QUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBL3dBQUFBQUFBQUFBL3dBQUFQOEFBQUQvCmVuZCBjcmM9ODM4NzUwNDg1
- call: import_record
  arguments:
    record: !!binary |
      cmVjb3JkIGZvcm1hdD0yIGtpbmQ9c2V0dXAgZ2VuZXJhdGlvbj0wIGxpbmVhZ2U9MTQ4NjI3MjY0
      NyBkYW1hZ2VkPTAKc2V0dGluZyBzdHJpcD1kZXNrIHBpeGVscz05MCB5YW1sPTYwCnNldHRpbmcg
      c3RyaXA9c2hlbGYgZGRwPTAgeWFtbD0xCnNldHRpbmcgc3RyaXA9c2hlbGYgZ2Fpbj01IHlhbWw9
      MjYKc2V0dGluZyBzdHJpcD1zaGVsZiBmcmFtaW5nPWhlYWRlciB5YW1sPXRyYWlsZXIKc2V0dGlu
      ZyBzdHJpcD1jb3ZlIGNoaXA9U0xPV0VSIHlhbWw9TVlDSElQCnNldHRpbmcgc3RyaXA9Y292ZSBw
      aXhlbHM9MzAgeWFtbD0xMApzZXR0aW5nIHN0cmlwPWNvdmUgc2tpcD0yIHlhbWw9MQpzZXR0aW5n
      IHN0cmlwPWNvdmUgY29sb3Jfb3JkZXI9UkdCVyB5YW1sPUdSQlcKc2V0dGluZyBzdHJpcD1jb3Zl
      IHJldmVyc2U9MCB5YW1sPTEKc2V0dGluZyBzdHJpcD1jb3ZlIGRpdGhlcj0xIHlhbWw9MApzZXR0
      aW5nIHN0cmlwPWNvdmUgbWF4X2N1cnJlbnRfbWE9OTAwIHlhbWw9MApzZXR0aW5nIHN0cmlwPWNv
      dmUgZ2FtbWFfcGVyY2VudD0yNDAgeWFtbD0yMjAKc2V0dGluZyBzdHJpcD1jb3ZlIHJlZF9wZXJj
      ZW50PTk1IHlhbWw9MTAwCnNldHRpbmcgc3RyaXA9Y292ZSBncmVlbl9wZXJjZW50PTg1IHlhbWw9
      OTAKc2V0dGluZyBzdHJpcD1jb3ZlIGJsdWVfcGVyY2VudD03NSB5YW1sPTgwCnNldHRpbmcgc3Ry
      aXA9Y292ZSB3aGl0ZV9wZXJjZW50PTY1IHlhbWw9NzAKc2V0dGluZyBzdHJpcD1jb3ZlIHdoaXRl
      X2tlbHZpbj00MDAwIHlhbWw9MzAwMApzZXR0aW5nIHN0cmlwPWNvdmUgdHJhbnNpdGlvbl9tcz0y
      NTAgeWFtbD0xNTAwCnNldHRpbmcgc3RyaXA9Y292ZSBwb3dlcl9vbj1yZXN0b3JlIHlhbWw9b2Zm
      CnNldHRpbmcgc3RyaXA9c3RhaXJzIGRkcF91bnR5cGVkPXJnYncgeWFtbD1yZ2IKc2V0dGluZyBz
      dHJpcD1zdGFpcnMgZGRwX3dha2VzPTAgeWFtbD0xCnNldHRpbmcgc3RyaXA9c3RhaXJzIGRkcF9m
      dWxsPTAgeWFtbD0xCnNldHRpbmcgc3RyaXA9c3RhaXJzIGRkcF90aW1lb3V0X21zPTAgeWFtbD01
      MDAwCnNldHRpbmcgc3RyaXA9c3RhaXJzIGdhcHM9Ni03LDI4LTI4IHlhbWw9NC01CnJlbW92ZWRf
      em9uZSBpZD1kZXNrX21pZGRsZSB5YW1sPTI0Mjk1NDM2NDUKem9uZSBpZD1kZXNrX3JpZ2h0IHN0
      cmlwPWRlc2sgbmFtZT1EZXNrJTIwcmlnaHQgZnJvbT00NSB0bz01OSBsYXlvdXQ9cmV2ZXJzZWQg
      eWFtbD05NDAwMDYxMTcKem9uZSBpZD1ub29rIHN0cmlwPWRlc2sgbmFtZT1abyVDMyVBQidzJTIw
      PG5vb2s+IGZyb209NzAgdG89ODkgbGF5b3V0PXBsYWluCnpvbmUgaWQ9bGVkZ2Ugc3RyaXA9Y292
      ZSBuYW1lPUxlZGdlIGZyb209MjAgdG89MjkgbGF5b3V0PXBsYWluCnNoYXBlIGlkPWNvbmUgdHlw
      ZT1yaW5nIHJvdGF0aW9uPTQ1IGNvdW50ZXJjbG9ja3dpc2U9MSB5YW1sPTIwODgwODcxNzcKc2hh
      cGUgaWQ9dGlwIHR5cGU9bWFwIHdpZHRoPTIgaGVpZ2h0PTIgYmxvYj0xMTE5NWMyOWYxOWQtMTYg
      eWFtbD0xOTM1MDU5MDkzCnNoYXBlIGlkPWpvaW5lZC83NyB0eXBlPW1hdHJpeCB3aWR0aD0xMCBo
      ZWlnaHQ9MTAgc3RhcnQ9dG9wX2xlZnQgdmVydGljYWw9MCBzZXJwZW50aW5lPTEgdGlsZV93aWR0
      aD0xMCB0aWxlX2hlaWdodD0xMCB0aWxlX3N0YXJ0PXRvcF9sZWZ0IHRpbGVfdmVydGljYWw9MCB0
      aWxlX3NlcnBlbnRpbmU9MApzaGFwZSBpZD1ub29rIHR5cGU9c3RlcHMgbGVuZ3Rocz04LDEyIHN0
      YXJ0PWJvdHRvbV9sZWZ0IHNlcnBlbnRpbmU9MQpwYWxldHRlIGtleT10ZWFtIGxhYmVsPUhvbWUl
      MjB0ZWFtIGNvbG9ycz0wMDAwODAsZmZkNzAwCnBhbGV0dGUga2V5PWZsYWcgbGFiZWw9RmxhZyBj
      b2xvcnM9ZmYwMDAwLDAwMDBmZiBwb3NpdGlvbnM9MCw1MCBoYXJkPTEKcGFsZXR0ZSBrZXk9bGVu
      dCBsYWJlbD1MZW50IGNvbG9ycz0wMGZmMDAgb3JpZ2luPTQzMjEKZWZmZWN0IGtleT1teV90YW5r
      IGxhYmVsPVRhbmsgYmxvYj0yYWNkZDM4ODgxMGMtMTAzOQpwcmVzZXQgbmFtZT1Tb2lyJUMzJUE5
      ZSUyMDEwMCUyNSUyMCVGMCU5RiU4RSVBQyBjb2xvcj1mZjgwMDAwMCBlZmZlY3Q9Y29tZXQgcGFs
      ZXR0ZT10ZWFtIHNwZWVkPTM1IGludGVuc2l0eT03MApwcmVzZXQgbmFtZT1EdXNrIGVmZmVjdD1j
      b21ldCBjb2xvcnM9ZmYwMDAwLDAwMDBmZiBiYWNrZHJvcD0wMDA5MDAgcmV2ZXJzZT0xIGRpcmVj
      dGlvbj11cCBicmlnaHRuZXNzPTkwCnByZXNldCBuYW1lPVdob2xlJTIwdHJlZSBicmlnaHRuZXNz
      PTI1NSB6b25lcz0xIGJsb2I9NGVlZDAxNDc1ZTI4LTMwMApwcmVzZXQgbmFtZT1TZWdtZW50cyBj
      b2xvcj1mZjAwMDAwMCB6b25lcz0xIGJsb2I9OWJiZWZhNjQ4NmJmLTI0NwpwcmVzZXQgbmFtZT1M
      ZW50JTIwcGFpbnRpbmcgY29sb3I9ZmYwMDAwMDAgZWZmZWN0PXBpY3R1cmUgYmxvYj1kNmU0OTAy
      MDc1ZDQtMTExIG9yaWdpbj00MzIxCnByZXNldCBuYW1lPUxvdyUyMHRhbmsgY29sb3I9ZmZhNzU3
      MDAga2VsdmluPTI3MDAgZWZmZWN0PW15X3RhbmsgY29sb3JzPWZmMDAwMCwwMGZmMDAgc3BlZWQ9
      NDAgaW50ZW5zaXR5PTYwIGJhY2tkcm9wPTAwMDBmZiByZXZlcnNlPTEgZGlyZWN0aW9uPWFjcm9z
      cyBzbGlkZXJzPSwyNTAgYnJpZ2h0bmVzcz0zMwpwbGF5bGlzdCBuYW1lPUFkdmVudCBibG9iPWFk
      ZThiZTk0MjU5NS02OSBzdGVwcz0yIGR1cmF0aW9uX21zPTM2MDA1MDAgc2h1ZmZsZT0xIGVuZD1v
      ZmYgb3JpZ2luPTAgdHJhbnNpdGlvbl9tcz0yMDAwCnBsYXlsaXN0IG5hbWU9V2ludGVyIGJsb2I9
      MTZkMmQwZWYyODEzLTM3IHN0ZXBzPTEgZHVyYXRpb25fbXM9MzYwMDAwMCBzaHVmZmxlPTAgZW5k
      PWhvbGQgb3JpZ2luPTAKcGljdHVyZSBzdHJpcD1kZXNrIGNoYW5uZWxzPTMgYmxvYj1hYTUxOTgy
      OTUwMzUtMjcwCnBpY3R1cmUgc3RyaXA9Y292ZSBjaGFubmVscz00IGJsb2I9YTRkYWRmMzg3MWQ3
      LTg4CnBpY3R1cmUgc3RyaXA9dHJlZSBjaGFubmVscz0zIGJsb2I9NDA1MmNjMGU1Mzk1LTExNwps
      aWdodCBpZD1kZXNrIG9uPTEgYnJpZ2h0bmVzcz0yNTUgZWZmZWN0PXBpY3R1cmUgc3dpdGNoZWRf
      b249MQpsaWdodCBpZD1kZXNrX2xlZnQgb249MCBicmlnaHRuZXNzPTI1NSBrZWx2aW49MjcwMCBz
      cGVlZD0xMgpsaWdodCBpZD1kZXNrX3JpZ2h0IG9uPTAgYnJpZ2h0bmVzcz0yNTUKbGlnaHQgaWQ9
      bm9vayBvbj0xIGJyaWdodG5lc3M9MjU1IGNvbG9yPWZmMDBmZjAwCmxpZ2h0IGlkPXNoZWxmIG9u
      PTEgYnJpZ2h0bmVzcz0xMjAgY29sb3I9ZmY4MDAwMDAgZWZmZWN0PWNvbWV0IHBhbGV0dGU9dGVh
      bSBzcGVlZD0zNSBpbnRlbnNpdHk9NzAgc3dpdGNoZWRfb249MSBwcmVzZXQ9U29pciVDMyVBOWUl
      MjAxMDAlMjUlMjAlRjAlOUYlOEUlQUMKbGlnaHQgaWQ9Y292ZSBvbj0xIGJyaWdodG5lc3M9MjU1
      IGNvbG9yPTAwMDAwMGZmIGVmZmVjdD1wcm9ncmVzcyBzcGVlZD0yMiBwcm9ncmVzcz00MDAwIGJh
      Y2tncm91bmQ9MDAwMDI4IHByb2dyZXNzX3JldmVyc2U9MSBwcm9ncmVzc19kaXJlY3Rpb249d2ly
      ZSBzd2l0Y2hlZF9vbj0xCmxpZ2h0IGlkPWxlZGdlIG9uPTEgYnJpZ2h0bmVzcz0yNTUgY29sb3I9
      MDAwMDAwZmYgZWZmZWN0PXBpY3R1cmUKbGlnaHQgaWQ9cGFuZWwgb249MSBicmlnaHRuZXNzPTkw
      IGVmZmVjdD1zbm93IHN3aXRjaGVkX29uPTEKbGlnaHQgaWQ9c3RhaXJzIG9uPTEgYnJpZ2h0bmVz
      cz0yNTUgY29sb3I9MDAwMGZmMDAgZWZmZWN0PW15X3RhbmsgZGlyZWN0aW9uPXdpcmUgc2xpZGVy
      cz0zMDAwLDc1MCBzd2l0Y2hlZF9vbj0xCmxpZ2h0IGlkPXRyZWUgb249MSBicmlnaHRuZXNzPTI1
      NSBzd2l0Y2hlZF9vbj0xCmxpZ2h0IGlkPXdyZWF0aCBvbj0xIGJyaWdodG5lc3M9MjU1IGVmZmVj
      dD1yYWluYm93CmxpZ2h0IGlkPWNvbmUgb249MSBicmlnaHRuZXNzPTI1NSBlZmZlY3Q9cmFpbmJv
      dwpsaWdodCBpZD1zdGFyIG9uPTEgYnJpZ2h0bmVzcz0yNTUgZWZmZWN0PXBpY3R1cmUgcHJlc2V0
      PVdob2xlJTIwdHJlZQpsaWdodCBpZD10aXAgb249MSBicmlnaHRuZXNzPTcwIGVmZmVjdD1waWN0
      dXJlCm1lbW9yeSBpZD1kZXNrX2xlZnQgbGV2ZWw9MCBvZmZlcmVkPXNwZWVkIGRpc3BsYWNlZD0w
      CmVhcmxpZXIgaWQ9Y292ZSBvbj0xIGJyaWdodG5lc3M9MjU1IGNvbG9yPTAwMDAwMGZmIGVmZmVj
      dD1jb21ldCBzcGVlZD0yMgpwbGF5aW5nIGlkPXBhbmVsIHBsYXlsaXN0PVdpbnRlcgp0aWUgaWQ9
      cGFuZWwgYmVhdD00OTEyMTA0MDggc3RhcnRfdXM9MTc5MDAwMDAwMDAwMDAwMCBzdGFtcD02CnRp
      ZSBpZD10cmVlIGJlYXQ9MCBzdGFtcD00CnRpZSBpZD13cmVhdGggYmVhdD0yMDUzNDExMiBzdGFy
      dF91cz0xNzkwMDAwMDAwMDAwMDAwIGpvaW5lZD00NDQ4NDQxNjEgY2FudmFzPTM2IHN0YW1wPTE3
      OTAwMDAwMDAwMDEKdGllIGlkPWNvbmUgYmVhdD0yMDUzNDExMiBzdGFydF91cz0xNzkwMDAwMDAw
      MDAwMDAwIGpvaW5lZD00NDQ4NDQxNjEgY2FudmFzPTM2IG9mZnNldD0xNiBiYWNrd2FyZHM9MSBz
      dGFtcD0xNzkwMDAwMDAwMDAxCnRleHQgaWQ9cGFuZWwgc2hvd249MSB3b2tlPTAgdGV4dD0yMSVD
      MiVCMCUyMFpvJUMzJUFCIHRleHRfY29sb3I9MDBmZjAwMDAgdGV4dF9vdmVyPWVmZmVjdCB0ZXh0
      X3NwZWVkPTcwIHRleHRfc2l6ZT01IHRleHRfc3RhcnRfdXM9MTc5MDAwMDAwMDAwMDAwMAp0dW5p
      bmcgaWQ9c2hlbGYgZWZmZWN0PWNvbWV0IHBhbGV0dGU9dGVhbSBzcGVlZD0zNSBpbnRlbnNpdHk9
      NzAKdHVuaW5nIGlkPXN0YWlycyBlZmZlY3Q9Y29tZXQgc3BlZWQ9ODYgaW50ZW5zaXR5PTE5CnR1
      bmluZyBpZD1jb3ZlIGVmZmVjdD1jb21ldCBzcGVlZD0yMgp0dW5pbmcgaWQ9cGFuZWwgZWZmZWN0
      PWNvbWV0IGNvbG9ycz1mZjAwMDAsMDAwMGZmIGJhY2tkcm9wPTAwMDkwMCByZXZlcnNlPTEgZGly
      ZWN0aW9uPXVwCmpvaW5lZF90dW5pbmcgam9pbmVkPTc3IGVmZmVjdD1jb21ldCBzcGVlZD02NApq
      b2luZWRfdHVuaW5nIGpvaW5lZD03NyBlZmZlY3Q9ZmlyZSBzcGVlZD02NAp0dW5pbmcgaWQ9cGFu
      ZWwgZWZmZWN0PWZpcmUgc3BlZWQ9NjQKam9pbmVkX3R1bmluZyBqb2luZWQ9NDQ0ODQ0MTYxIGVm
      ZmVjdD1jb21ldCBzcGVlZD03Mwp0dW5pbmcgaWQ9cGFuZWwgZWZmZWN0PXJhaW5ib3cgc3BlZWQ9
      NjQKdHVuaW5nIGlkPXN0YWlycyBlZmZlY3Q9bXlfdGFuayBkaXJlY3Rpb249d2lyZSBzbGlkZXJz
      PTMwMDAKcGllY2UgYmxvYj0yYWNkZDM4ODgxMGMtMTAzOSBpbmRleD0wIGRhdGE9QVFJQ0JnNGNL
      d0E2QU1RQW9RQUFBQURoOVFVQUFBQUFBQUFBQUFBQUFBRG9Bd0FBRUNjQUFOQUhBQURvQXdBQUFB
      QUFBT2dEQUFEMEFRQUFDZ0FBQUc5alpXRnVBRTFoY210ekFGTm9ZWEpsQUhObGJuTnZjaTUwWVc1
      ckFHTnZkbVZ5TG5SaGJtczZZM1Z5Y21WdWRGOXdiM05wZEdsdmJnQUhIQUUwSFFZY0FCd3NIQndB
      S0I0Y0J4d0FMQndjQkRNY0hBTXlIQndCQmg4Qkt4d2ZIQVlmQURBZkh6UWdBaDhsSVNBMElBRWZK
      U0lnTWlFaUlTWWlIRFFjQng4bEl4d3lIQ0VqSmlNaE5DRUlIeVVrSVRJaEhDUW1KQndDSENrY0hB
      VXpIQndCTEJ3QkhDZ2xIQ3NjSEFBc0hCd0FLQ1ljTkJ3Skh5VW5IREljSVNjbUp5RTBJUW9mSlNn
      aE1pRWNLQ1lvSERRY0N4OGxLUnd5SENFcEppa2hOQ0VNSHlVcUlUSWhIQ29tS2h3MEhBMGZKUjhj
      TWh3aEh5WWZJU1loSEFnY0N1QWxEeHJnNENKRTR1QWNHd25nRGc4YzRlQWFGK0VoNFVUaTRSSGlI
      T0hnR1JmaEgrRkU0dUVSNGh6aDRCZ1g0U3JoUk9MaEVlSWM0ZUFYRitFcDRVVGk0UkhpSE9IZ0Zo
      ZmhLT0ZFNHVFUjRoemg0QlVYNFNmaFJPTGhFZUljNGVBVUYrRWs0VVRpNFJIaUhPSGdFeGZoSStG
      RTR1RVI0aHpoNEJJWDRTRGhST0xoRWVJYzRPQVFST0xnRWVJSzRDWWVJT0RnRnVEZ1B1VGdSTjhk
      NU9JQUdDMUVWUHNoR1VBQUFBQUFBQUR3UHdBQUFBQUFBQUJBQUFBQUFBQUFBQUFBQUFBQUFBQlpR
      QUFBQUFBQUFQQy9BQUFBQUFBQVNVQUFBQUFBQUFBSVFBQUFBQUFBQUJCQUFBQUFBQUFBRkVBQUFB
      QUFBQUFZUUFBQUFBQUFBQnhBQUFBQUFBQUFJRUFBQUFBQUFBQWlRQUFBQUFBQkFBQUFBQUFBQUFB
      QUFBQUFBQUFBQUFBQUFQLy8vLy8vL3dBQUFBQUNBQUFBQUFBQUFBUUFBQUFBQUFBQUJnQUFBQUFB
      QUFBSUFBQUFBQUFBQUFvQUFBQUFBQUFBREFBQUFBQUFBQUFPQUFBQUFBQUFBQkFBQUFBQUFBQUFF
      Z0FBQUFBQS8vOEFBQUFBQUFCNDJtV1JRVzZETUJCRjk1eml5NXRDR2xFU0tadXFWT29CdXVvQkln
      ZUdNSXF4TFh0STA5dlhEbzBTcVJhYmdUZmZNdytsMUFkRTJ4TmsxSUtCalluNFpobFRUVEI4SE9V
      cG9uUEd6V0VOYlh0d1JLQWUrdURPZEcycWxWSkZ3Wk4zUVRCcEdZdWlwMEhQUnZaZUd4S2hVcm1P
      dEZWVk1lbHdpbWdSRGZjVVN2V1phN1hHSmozTkd0czFvcEJ2TjFVUlJ4M29nZnpLZFNLYks5elV1
      Nm93ZENhVEVMTEM4bE9xU0RhNlVPZHRFdmczUTd0cG1vUnkvd0IyYWZSL1hBcldJb0VQczFDcnVq
      bUVoTys5aXl6czh1elh0ZUQ1UXFiMDFXdUJkSGhBam43SHJsbGU1Qk5JNW1CeFd6NHJxUWQ5aUdW
      a1cvcjZnbFV5UHVNWnZoYWVxS3FxYSt2Z0FySWZzRVhROXBnN2s1M3FIcHh1OHpYYm5pNW8yNFZk
      WVh2Ly9uQjVPQjdLemVKMVNiOE5WZWQvR1phb0M5NndlRjZoTTNyeTVhTDBCUT09CnBpZWNlIGJs
      b2I9MmFjZGQzODg4MTBjLTEwMzkgaW5kZXg9MSBkYXRhPVdScklSTG9GSlR0SjR5OEhJNmlDCnBp
      ZWNlIGJsb2I9NGVlZDAxNDc1ZTI4LTMwMCBpbmRleD0wIGRhdGE9Y0dGeWRDQnBaRDEwY21WbElH
      NWhiV1U5VkhKbFpTQndhWGhsYkhNOU5EUWdiMjQ5TVNCaWNtbG5hSFJ1WlhOelBUSTFOU0I2YjI1
      bGN6MHhJSE5vYjNkdVBUSTFOUXB3WVhKMElHbGtQWE4wWVhJZ2JtRnRaVDFUZEdGeUlIQnBlR1Zz
      Y3owMElHOXVQVEVnWW5KcFoyaDBibVZ6Y3oweU5UVWdabkp2YlQwek1pQjBiejB6TlNCc1lYbHZk
      WFE5Y0d4aGFXNGdaV1ptWldOMFBYQnBZM1IxY21VS2NHbDRaV3h6SUdacGNuTjBQVEFnWTJoaGJt
      NWxiSE05TXlCa1lYUmhQVUZCUVVFdmQwRkJRVUZCUVVGQlFVRUtjR0Z5ZENCcFpEMTBhWEFnYm1G
      dFpUMVVhWEFnY0dsNFpXeHpQVFFnYjI0OU1TQmljbWxuYUhSdVpYTnpQVGN3SUdaeWIyMDlNelln
      ZEc4OU16a2diR0Y1YjNWMFBYQnNZV2x1SUdWbVptVmpkRDFtYVhKbApwaWVjZSBibG9iPTliYmVm
      YTY0ODZiZi0yNDcgaW5kZXg9MCBkYXRhPWNHRnlkQ0JwWkQxb1lXeHNJRzVoYldVOVNHRnNiQ0J3
      YVhobGJITTlNVEF3SUc5dVBURWdZbkpwWjJoMGJtVnpjejB5TURBZ2VtOXVaWE05TVNCemFHOTNi
      ajB5TURBZ2FtOXBibVZrUFRjM0NuQmhjblFnYVdROWMzUmhjaUJ1WVcxbFBWTjBZWElnY0dsNFpX
      eHpQVFFnWm5KdmJUMDJNQ0IwYnowMk15QnNZWGx2ZFhROWNHeGhhVzRnWW5KcFoyaDBibVZ6Y3ow
      eE1EQWdaV1ptWldOMFBYTnViM2NLY0dGeWRDQnBaRDFsYkhObGQyaGxjbVVnYm1GdFpUMUZiSE5s
      ZDJobGNtVWdjR2w0Wld4elBUa2dabkp2YlQwd0lIUnZQVGdnYkdGNWIzVjBQWEJzWVdsdUlHVm1a
      bVZqZEQxbWFYSmxDZz09CnBpZWNlIGJsb2I9ZDZlNDkwMjA3NWQ0LTExMSBpbmRleD0wIGRhdGE9
      Y0dGeWRDQnBaRDFrWlhOcklHNWhiV1U5UkdWemF5QndhWGhsYkhNOU15QnZiajB4SUdKeWFXZG9k
      RzVsYzNNOU1qQXdJR1ZtWm1WamREMXdhV04wZFhKbENuQnBlR1ZzY3lCbWFYSnpkRDB3SUdOb1lX
      NXVaV3h6UFRNZ1pHRjBZVDB2ZDBGQlFWQTRRVUZCUkM4SwpwaWVjZSBibG9iPWFkZThiZTk0MjU5
      NS02OSBpbmRleD0wIGRhdGE9YzNSbGNDQmxabVpsWTNROWIyWm1JR1IxY21GMGFXOXVYMjF6UFRV
      d01BcHpkR1Z3SUhCeVpYTmxkRDFFZFhOcklHUjFjbUYwYVc5dVgyMXpQVE0yTURBd01EQUsKcGll
      Y2UgYmxvYj0xNmQyZDBlZjI4MTMtMzcgaW5kZXg9MCBkYXRhPWMzUmxjQ0JsWm1abFkzUTljMjV2
      ZHlCa2RYSmhkR2x2Ymw5dGN6MHpOakF3TURBd0NnPT0KcGllY2UgYmxvYj0xMTE5NWMyOWYxOWQt
      MTYgaW5kZXg9MCBkYXRhPUFBQUFBUC8vQUFELy8vLy9BQUQvL3c9PQpwaWVjZSBibG9iPWFhNTE5
      ODI5NTAzNS0yNzAgaW5kZXg9MCBkYXRhPS93QUFBUDhBQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQv
      QUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9B
      QUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FB
      RC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFE
      L0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQv
      QUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9B
      QUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFELwpwaWVjZSBibG9iPWE0
      ZGFkZjM4NzFkNy04OCBpbmRleD0wIGRhdGE9QUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFB
      QUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFB
      QUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFELy93QUFBQT09CnBpZWNlIGJsb2I9NDA1MmNjMGU1Mzk1
      LTExNyBpbmRleD0wIGRhdGE9QUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFB
      QUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFB
      QUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBL3dBQUFBQUFBQUFBL3dBQUFQOEFB
      QUQvCmVuZCBjcmM9ODM4NzUwNDg1
  exchanges:
  - {request: import id=1d7440cd-114 epoch=296232375 since=336 offset=0 size=8685 data=cmVjb3JkIGZvcm1hdD0yIGtpbmQ9c2V0dXAgZ2VuZXJhdGlvbj0wIGxpbmVhZ2U9MTQ4NjI3MjY0NyBkYW1hZ2VkPTAKc2V0dGluZyBzdHJpcD1kZXNrIHBpeGVscz05MCB5YW1sPTYwCnNldHRpbmcgc3RyaXA9c2hlbGYgZGRwPTAgeWFtbD0xCnNldHRpbmcgc3RyaXA9c2hlbGYgZ2Fpbj01IHlhbWw9MjYKc2V0dGluZyBzdHJpcD1zaGVsZiBmcmFtaW5nPWhlYWRlciB5YW1sPXRyYWlsZXIKc2V0dGluZyBzdHJpcD1jb3ZlIGNoaXA9U0xPV0VSIHlhbWw9TVlDSElQCnNldHRpbmcgc3RyaXA9Y292ZSBwaXhlbHM9MzAgeWFtbD0xMApzZXR0aW5nIHN0cmlwPWNvdmUgc2tpcD0yIHlhbWw9MQpzZXR0aW5nIHN0cmlwPWNvdmUgY29sb3Jfb3JkZXI9UkdCVyB5YW1sPUdSQlcKc2V0dGluZyBzdHJpcD1jb3ZlIHJldmVyc2U9MCB5YW1sPTEKc2V0dGluZyBzdHJpcD1jb3ZlIGRpdGhlcj0xIHlhbWw9MApzZXR0aW5nIHN0cmlwPWNvdmUgbWF4X2N1cnJlbnRfbWE9OTAwIHlhbWw9MApzZXR0aW5nIHN0cmlwPWNvdmUgZ2FtbWFfcGVyY2VudD0yNDAgeWFtbD0yMjAKc2V0dGluZyBzdHJpcD1jb3ZlIHJlZF9wZXJjZW50PTk1IHlhbWw9MTAwCnNldHRpbmcgc3RyaXA9Y292ZSBncmVlbl9wZXJjZW50PTg1IHlhbWw9OTAKc2V0dGluZyBzdHJpcD1jb3ZlIGJsdWVfcGVyY2VudD03NSB5YW1sPTgwCnNldHRpbmcgc3RyaXA9Y292ZSB3aGl0ZV9wZXJjZW50PTY1IHlhbWw9NzAKc2V0dGluZyBzdHJpcD1jb3ZlIHdoaXRlX2tlbHZpbj00MDAwIHlhbWw9MzAwMApzZXR0aW5nIHN0cmlwPWNvdmUgdHJhbnNpdGlvbl9tcz0yNTAgeWFtbD0xNTAwCnNldHRpbmcgc3RyaXA9Y292ZSBwb3dlcl9vbj1yZXN0b3JlIHlhbWw9b2ZmCnNldHRpbmcgc3RyaXA9c3RhaXJzIGRkcF91bnR5cGVkPXJnYncgeWFtbD1yZ2IKc2V0dGluZyBzdHJpcD1zdGFpcnMgZGRwX3dha2VzPTAgeWFtbD0xCnNldHRpbmcgc3RyaXA9c3RhaXJzIGRkcF9mdWxsPTAgeWFtbD0xCnNldHRpbmcgc3RyaXA9c3RhaXJzIGRkcF90aW1lb3V0X21zPTAgeWFtbD01MDAwCnNldHRpbmcgc3RyaXA9c3RhaXJzIGdhcHM9Ni03LDI4LTI4IHlhbWw9NC01CnJlbW92ZWRfem9uZSBpZD1kZXNrX21pZGRsZSB5YW1sPTI0Mjk1NDM2NDUKem9uZSBpZD1kZXNrX3JpZ2h0IHN0cmlwPWRlc2sgbmFtZT1EZXNrJTIwcmlnaHQgZnJvbT00NSB0bz01OSBsYXlvdXQ9cmV2ZXJzZWQgeWFtbD05NDAwMDYxMTcKem9uZSBpZD1ub29rIHN0cmlwPWRlc2sgbmFtZT1abyVDMyVBQidzJTIwPG5vb2s+IGZyb209NzAgdG89ODkgbGF5b3V0PXBsYWluCnpvbmUgaWQ9bGVkZ2Ugc3RyaXA9Y292ZSBuYW1lPUxlZGdlIGZyb209MjAgdG89MjkgbGF5b3V0PXBsYWluCnNoYXBlIGlkPWNvbmUgdHlwZT1yaW5nIHJvdGF0aW9uPTQ1IGNvdW50ZXJjbG9ja3dpc2U9MSB5YW1sPTIwODgwODcxNzcKc2hhcGUgaWQ9dGlwIHR5cGU9bWFwIHdpZHRoPTIgaGVpZ2h0PTIgYmxvYj0xMTE5NWMyOWYxOWQtMTYgeWFtbD0xOTM1MDU5MDkzCnNoYXBlIGlkPWpvaW5lZC83NyB0eXBlPW1hdHJpeCB3aWR0aD0x, reply: ok bytes=51 protocol=1 oldest=1 epoch=296232375 rev=336 more=0}
  - {request: import id=1d7440cd-115 epoch=296232375 since=336 offset=1536 size=8685 data=MCBoZWlnaHQ9MTAgc3RhcnQ9dG9wX2xlZnQgdmVydGljYWw9MCBzZXJwZW50aW5lPTEgdGlsZV93aWR0aD0xMCB0aWxlX2hlaWdodD0xMCB0aWxlX3N0YXJ0PXRvcF9sZWZ0IHRpbGVfdmVydGljYWw9MCB0aWxlX3NlcnBlbnRpbmU9MApzaGFwZSBpZD1ub29rIHR5cGU9c3RlcHMgbGVuZ3Rocz04LDEyIHN0YXJ0PWJvdHRvbV9sZWZ0IHNlcnBlbnRpbmU9MQpwYWxldHRlIGtleT10ZWFtIGxhYmVsPUhvbWUlMjB0ZWFtIGNvbG9ycz0wMDAwODAsZmZkNzAwCnBhbGV0dGUga2V5PWZsYWcgbGFiZWw9RmxhZyBjb2xvcnM9ZmYwMDAwLDAwMDBmZiBwb3NpdGlvbnM9MCw1MCBoYXJkPTEKcGFsZXR0ZSBrZXk9bGVudCBsYWJlbD1MZW50IGNvbG9ycz0wMGZmMDAgb3JpZ2luPTQzMjEKZWZmZWN0IGtleT1teV90YW5rIGxhYmVsPVRhbmsgYmxvYj0yYWNkZDM4ODgxMGMtMTAzOQpwcmVzZXQgbmFtZT1Tb2lyJUMzJUE5ZSUyMDEwMCUyNSUyMCVGMCU5RiU4RSVBQyBjb2xvcj1mZjgwMDAwMCBlZmZlY3Q9Y29tZXQgcGFsZXR0ZT10ZWFtIHNwZWVkPTM1IGludGVuc2l0eT03MApwcmVzZXQgbmFtZT1EdXNrIGVmZmVjdD1jb21ldCBjb2xvcnM9ZmYwMDAwLDAwMDBmZiBiYWNrZHJvcD0wMDA5MDAgcmV2ZXJzZT0xIGRpcmVjdGlvbj11cCBicmlnaHRuZXNzPTkwCnByZXNldCBuYW1lPVdob2xlJTIwdHJlZSBicmlnaHRuZXNzPTI1NSB6b25lcz0xIGJsb2I9NGVlZDAxNDc1ZTI4LTMwMApwcmVzZXQgbmFtZT1TZWdtZW50cyBjb2xvcj1mZjAwMDAwMCB6b25lcz0xIGJsb2I9OWJiZWZhNjQ4NmJmLTI0NwpwcmVzZXQgbmFtZT1MZW50JTIwcGFpbnRpbmcgY29sb3I9ZmYwMDAwMDAgZWZmZWN0PXBpY3R1cmUgYmxvYj1kNmU0OTAyMDc1ZDQtMTExIG9yaWdpbj00MzIxCnByZXNldCBuYW1lPUxvdyUyMHRhbmsgY29sb3I9ZmZhNzU3MDAga2VsdmluPTI3MDAgZWZmZWN0PW15X3RhbmsgY29sb3JzPWZmMDAwMCwwMGZmMDAgc3BlZWQ9NDAgaW50ZW5zaXR5PTYwIGJhY2tkcm9wPTAwMDBmZiByZXZlcnNlPTEgZGlyZWN0aW9uPWFjcm9zcyBzbGlkZXJzPSwyNTAgYnJpZ2h0bmVzcz0zMwpwbGF5bGlzdCBuYW1lPUFkdmVudCBibG9iPWFkZThiZTk0MjU5NS02OSBzdGVwcz0yIGR1cmF0aW9uX21zPTM2MDA1MDAgc2h1ZmZsZT0xIGVuZD1vZmYgb3JpZ2luPTAgdHJhbnNpdGlvbl9tcz0yMDAwCnBsYXlsaXN0IG5hbWU9V2ludGVyIGJsb2I9MTZkMmQwZWYyODEzLTM3IHN0ZXBzPTEgZHVyYXRpb25fbXM9MzYwMDAwMCBzaHVmZmxlPTAgZW5kPWhvbGQgb3JpZ2luPTAKcGljdHVyZSBzdHJpcD1kZXNrIGNoYW5uZWxzPTMgYmxvYj1hYTUxOTgyOTUwMzUtMjcwCnBpY3R1cmUgc3RyaXA9Y292ZSBjaGFubmVscz00IGJsb2I9YTRkYWRmMzg3MWQ3LTg4CnBpY3R1cmUgc3RyaXA9dHJlZSBjaGFubmVscz0zIGJsb2I9NDA1MmNjMGU1Mzk1LTExNwpsaWdodCBpZD1kZXNrIG9uPTEgYnJpZ2h0bmVzcz0yNTUgZWZmZWN0PXBpY3R1cmUgc3dpdGNoZWRfb249MQpsaWdodCBpZD1kZXNrX2xlZnQgb249MCBicmlnaHRuZXNzPTI1NSBrZWx2aW49, reply: ok bytes=51 protocol=1 oldest=1 epoch=296232375 rev=336 more=0}
  - {request: import id=1d7440cd-116 epoch=296232375 since=336 offset=3072 size=8685 data=MjcwMCBzcGVlZD0xMgpsaWdodCBpZD1kZXNrX3JpZ2h0IG9uPTAgYnJpZ2h0bmVzcz0yNTUKbGlnaHQgaWQ9bm9vayBvbj0xIGJyaWdodG5lc3M9MjU1IGNvbG9yPWZmMDBmZjAwCmxpZ2h0IGlkPXNoZWxmIG9uPTEgYnJpZ2h0bmVzcz0xMjAgY29sb3I9ZmY4MDAwMDAgZWZmZWN0PWNvbWV0IHBhbGV0dGU9dGVhbSBzcGVlZD0zNSBpbnRlbnNpdHk9NzAgc3dpdGNoZWRfb249MSBwcmVzZXQ9U29pciVDMyVBOWUlMjAxMDAlMjUlMjAlRjAlOUYlOEUlQUMKbGlnaHQgaWQ9Y292ZSBvbj0xIGJyaWdodG5lc3M9MjU1IGNvbG9yPTAwMDAwMGZmIGVmZmVjdD1wcm9ncmVzcyBzcGVlZD0yMiBwcm9ncmVzcz00MDAwIGJhY2tncm91bmQ9MDAwMDI4IHByb2dyZXNzX3JldmVyc2U9MSBwcm9ncmVzc19kaXJlY3Rpb249d2lyZSBzd2l0Y2hlZF9vbj0xCmxpZ2h0IGlkPWxlZGdlIG9uPTEgYnJpZ2h0bmVzcz0yNTUgY29sb3I9MDAwMDAwZmYgZWZmZWN0PXBpY3R1cmUKbGlnaHQgaWQ9cGFuZWwgb249MSBicmlnaHRuZXNzPTkwIGVmZmVjdD1zbm93IHN3aXRjaGVkX29uPTEKbGlnaHQgaWQ9c3RhaXJzIG9uPTEgYnJpZ2h0bmVzcz0yNTUgY29sb3I9MDAwMGZmMDAgZWZmZWN0PW15X3RhbmsgZGlyZWN0aW9uPXdpcmUgc2xpZGVycz0zMDAwLDc1MCBzd2l0Y2hlZF9vbj0xCmxpZ2h0IGlkPXRyZWUgb249MSBicmlnaHRuZXNzPTI1NSBzd2l0Y2hlZF9vbj0xCmxpZ2h0IGlkPXdyZWF0aCBvbj0xIGJyaWdodG5lc3M9MjU1IGVmZmVjdD1yYWluYm93CmxpZ2h0IGlkPWNvbmUgb249MSBicmlnaHRuZXNzPTI1NSBlZmZlY3Q9cmFpbmJvdwpsaWdodCBpZD1zdGFyIG9uPTEgYnJpZ2h0bmVzcz0yNTUgZWZmZWN0PXBpY3R1cmUgcHJlc2V0PVdob2xlJTIwdHJlZQpsaWdodCBpZD10aXAgb249MSBicmlnaHRuZXNzPTcwIGVmZmVjdD1waWN0dXJlCm1lbW9yeSBpZD1kZXNrX2xlZnQgbGV2ZWw9MCBvZmZlcmVkPXNwZWVkIGRpc3BsYWNlZD0wCmVhcmxpZXIgaWQ9Y292ZSBvbj0xIGJyaWdodG5lc3M9MjU1IGNvbG9yPTAwMDAwMGZmIGVmZmVjdD1jb21ldCBzcGVlZD0yMgpwbGF5aW5nIGlkPXBhbmVsIHBsYXlsaXN0PVdpbnRlcgp0aWUgaWQ9cGFuZWwgYmVhdD00OTEyMTA0MDggc3RhcnRfdXM9MTc5MDAwMDAwMDAwMDAwMCBzdGFtcD02CnRpZSBpZD10cmVlIGJlYXQ9MCBzdGFtcD00CnRpZSBpZD13cmVhdGggYmVhdD0yMDUzNDExMiBzdGFydF91cz0xNzkwMDAwMDAwMDAwMDAwIGpvaW5lZD00NDQ4NDQxNjEgY2FudmFzPTM2IHN0YW1wPTE3OTAwMDAwMDAwMDEKdGllIGlkPWNvbmUgYmVhdD0yMDUzNDExMiBzdGFydF91cz0xNzkwMDAwMDAwMDAwMDAwIGpvaW5lZD00NDQ4NDQxNjEgY2FudmFzPTM2IG9mZnNldD0xNiBiYWNrd2FyZHM9MSBzdGFtcD0xNzkwMDAwMDAwMDAxCnRleHQgaWQ9cGFuZWwgc2hvd249MSB3b2tlPTAgdGV4dD0yMSVDMiVCMCUyMFpvJUMzJUFCIHRleHRfY29sb3I9MDBmZjAwMDAgdGV4dF9vdmVyPWVmZmVjdCB0ZXh0X3NwZWVkPTcwIHRleHRfc2l6ZT01IHRleHRfc3RhcnRfdXM9MTc5MDAwMDAwMDAw, reply: ok bytes=51 protocol=1 oldest=1 epoch=296232375 rev=336 more=0}
  - {request: import id=1d7440cd-117 epoch=296232375 since=336 offset=4608 size=8685 data=MDAwMAp0dW5pbmcgaWQ9c2hlbGYgZWZmZWN0PWNvbWV0IHBhbGV0dGU9dGVhbSBzcGVlZD0zNSBpbnRlbnNpdHk9NzAKdHVuaW5nIGlkPXN0YWlycyBlZmZlY3Q9Y29tZXQgc3BlZWQ9ODYgaW50ZW5zaXR5PTE5CnR1bmluZyBpZD1jb3ZlIGVmZmVjdD1jb21ldCBzcGVlZD0yMgp0dW5pbmcgaWQ9cGFuZWwgZWZmZWN0PWNvbWV0IGNvbG9ycz1mZjAwMDAsMDAwMGZmIGJhY2tkcm9wPTAwMDkwMCByZXZlcnNlPTEgZGlyZWN0aW9uPXVwCmpvaW5lZF90dW5pbmcgam9pbmVkPTc3IGVmZmVjdD1jb21ldCBzcGVlZD02NApqb2luZWRfdHVuaW5nIGpvaW5lZD03NyBlZmZlY3Q9ZmlyZSBzcGVlZD02NAp0dW5pbmcgaWQ9cGFuZWwgZWZmZWN0PWZpcmUgc3BlZWQ9NjQKam9pbmVkX3R1bmluZyBqb2luZWQ9NDQ0ODQ0MTYxIGVmZmVjdD1jb21ldCBzcGVlZD03Mwp0dW5pbmcgaWQ9cGFuZWwgZWZmZWN0PXJhaW5ib3cgc3BlZWQ9NjQKdHVuaW5nIGlkPXN0YWlycyBlZmZlY3Q9bXlfdGFuayBkaXJlY3Rpb249d2lyZSBzbGlkZXJzPTMwMDAKcGllY2UgYmxvYj0yYWNkZDM4ODgxMGMtMTAzOSBpbmRleD0wIGRhdGE9QVFJQ0JnNGNLd0E2QU1RQW9RQUFBQURoOVFVQUFBQUFBQUFBQUFBQUFBRG9Bd0FBRUNjQUFOQUhBQURvQXdBQUFBQUFBT2dEQUFEMEFRQUFDZ0FBQUc5alpXRnVBRTFoY210ekFGTm9ZWEpsQUhObGJuTnZjaTUwWVc1ckFHTnZkbVZ5TG5SaGJtczZZM1Z5Y21WdWRGOXdiM05wZEdsdmJnQUhIQUUwSFFZY0FCd3NIQndBS0I0Y0J4d0FMQndjQkRNY0hBTXlIQndCQmg4Qkt4d2ZIQVlmQURBZkh6UWdBaDhsSVNBMElBRWZKU0lnTWlFaUlTWWlIRFFjQng4bEl4d3lIQ0VqSmlNaE5DRUlIeVVrSVRJaEhDUW1KQndDSENrY0hBVXpIQndCTEJ3QkhDZ2xIQ3NjSEFBc0hCd0FLQ1ljTkJ3Skh5VW5IREljSVNjbUp5RTBJUW9mSlNnaE1pRWNLQ1lvSERRY0N4OGxLUnd5SENFcEppa2hOQ0VNSHlVcUlUSWhIQ29tS2h3MEhBMGZKUjhjTWh3aEh5WWZJU1loSEFnY0N1QWxEeHJnNENKRTR1QWNHd25nRGc4YzRlQWFGK0VoNFVUaTRSSGlIT0hnR1JmaEgrRkU0dUVSNGh6aDRCZ1g0U3JoUk9MaEVlSWM0ZUFYRitFcDRVVGk0UkhpSE9IZ0ZoZmhLT0ZFNHVFUjRoemg0QlVYNFNmaFJPTGhFZUljNGVBVUYrRWs0VVRpNFJIaUhPSGdFeGZoSStGRTR1RVI0aHpoNEJJWDRTRGhST0xoRWVJYzRPQVFST0xnRWVJSzRDWWVJT0RnRnVEZ1B1VGdSTjhkNU9JQUdDMUVWUHNoR1VBQUFBQUFBQUR3UHdBQUFBQUFBQUJBQUFBQUFBQUFBQUFBQUFBQUFBQlpRQUFBQUFBQUFQQy9BQUFBQUFBQVNVQUFBQUFBQUFBSVFBQUFBQUFBQUJCQUFBQUFBQUFBRkVBQUFBQUFBQUFZUUFBQUFBQUFBQnhBQUFBQUFBQUFJRUFBQUFBQUFBQWlRQUFBQUFBQkFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFQLy8vLy8vL3dBQUFBQUNBQUFBQUFBQUFBUUFBQUFBQUFBQUJnQUFBQUFBQUFBSUFBQUFBQUFBQUFvQUFBQUFBQUFBREFBQUFBQUFBQUFPQUFBQUFBQUFBQkFBQUFBQUFBQUFFZ0FBQUFBQS8vOEFBQUFBQUFCNDJtV1JRVzZETUJCRjk1eml5NXRDR2xFU0ta, reply: ok bytes=51 protocol=1 oldest=1 epoch=296232375 rev=336 more=0}
  - {request: import id=1d7440cd-118 epoch=296232375 since=336 offset=6144 size=8685 data=dXFWT29CdXVvQklnZUdNSXF4TFh0STA5dlhEbzBTcVJhYmdUZmZNdytsMUFkRTJ4TmsxSUtCalluNFpobFRUVEI4SE9VcG9uUEd6V0VOYlh0d1JLQWUrdURPZEcycWxWSkZ3Wk4zUVRCcEdZdWlwMEhQUnZaZUd4S2hVcm1PdEZWVk1lbHdpbWdSRGZjVVN2V1phN1hHSmozTkd0czFvcEJ2TjFVUlJ4M29nZnpLZFNLYks5elV1Nm93ZENhVEVMTEM4bE9xU0RhNlVPZHRFdmczUTd0cG1vUnkvd0IyYWZSL1hBcldJb0VQczFDcnVqbUVoTys5aXl6czh1elh0ZUQ1UXFiMDFXdUJkSGhBam43SHJsbGU1Qk5JNW1CeFd6NHJxUWQ5aUdWa1cvcjZnbFV5UHVNWnZoYWVxS3FxYSt2Z0FySWZzRVhROXBnN2s1M3FIcHh1OHpYYm5pNW8yNFZkWVh2Ly9uQjVPQjdLemVKMVNiOE5WZWQvR1phb0M5NndlRjZoTTNyeTVhTDBCUT09CnBpZWNlIGJsb2I9MmFjZGQzODg4MTBjLTEwMzkgaW5kZXg9MSBkYXRhPVdScklSTG9GSlR0SjR5OEhJNmlDCnBpZWNlIGJsb2I9NGVlZDAxNDc1ZTI4LTMwMCBpbmRleD0wIGRhdGE9Y0dGeWRDQnBaRDEwY21WbElHNWhiV1U5VkhKbFpTQndhWGhsYkhNOU5EUWdiMjQ5TVNCaWNtbG5hSFJ1WlhOelBUSTFOU0I2YjI1bGN6MHhJSE5vYjNkdVBUSTFOUXB3WVhKMElHbGtQWE4wWVhJZ2JtRnRaVDFUZEdGeUlIQnBlR1ZzY3owMElHOXVQVEVnWW5KcFoyaDBibVZ6Y3oweU5UVWdabkp2YlQwek1pQjBiejB6TlNCc1lYbHZkWFE5Y0d4aGFXNGdaV1ptWldOMFBYQnBZM1IxY21VS2NHbDRaV3h6SUdacGNuTjBQVEFnWTJoaGJtNWxiSE05TXlCa1lYUmhQVUZCUVVFdmQwRkJRVUZCUVVGQlFVRUtjR0Z5ZENCcFpEMTBhWEFnYm1GdFpUMVVhWEFnY0dsNFpXeHpQVFFnYjI0OU1TQmljbWxuYUhSdVpYTnpQVGN3SUdaeWIyMDlNellnZEc4OU16a2diR0Y1YjNWMFBYQnNZV2x1SUdWbVptVmpkRDFtYVhKbApwaWVjZSBibG9iPTliYmVmYTY0ODZiZi0yNDcgaW5kZXg9MCBkYXRhPWNHRnlkQ0JwWkQxb1lXeHNJRzVoYldVOVNHRnNiQ0J3YVhobGJITTlNVEF3SUc5dVBURWdZbkpwWjJoMGJtVnpjejB5TURBZ2VtOXVaWE05TVNCemFHOTNiajB5TURBZ2FtOXBibVZrUFRjM0NuQmhjblFnYVdROWMzUmhjaUJ1WVcxbFBWTjBZWElnY0dsNFpXeHpQVFFnWm5KdmJUMDJNQ0IwYnowMk15QnNZWGx2ZFhROWNHeGhhVzRnWW5KcFoyaDBibVZ6Y3oweE1EQWdaV1ptWldOMFBYTnViM2NLY0dGeWRDQnBaRDFsYkhObGQyaGxjbVVnYm1GdFpUMUZiSE5sZDJobGNtVWdjR2w0Wld4elBUa2dabkp2YlQwd0lIUnZQVGdnYkdGNWIzVjBQWEJzWVdsdUlHVm1abVZqZEQxbWFYSmxDZz09CnBpZWNlIGJsb2I9ZDZlNDkwMjA3NWQ0LTExMSBpbmRleD0wIGRhdGE9Y0dGeWRDQnBaRDFrWlhOcklHNWhiV1U5UkdWemF5QndhWGhsYkhNOU15QnZiajB4SUdKeWFXZG9kRzVsYzNNOU1qQXdJR1ZtWm1WamREMXdhV04wZFhKbENuQnBlR1ZzY3lCbWFYSnpkRDB3SUdOb1lXNXVaV3h6UFRNZ1pHRjBZVDB2ZDBGQlFWQTRRVUZCUkM4SwpwaWVjZSBibG9iPWFkZThiZTk0MjU5NS02OSBpbmRleD0wIGRhdGE9YzNSbGNDQmxabVpsWTNROWIyWm1JR1Ix, reply: ok bytes=51 protocol=1 oldest=1 epoch=296232375 rev=336 more=0}
  - request: import id=1d7440cd-119 epoch=296232375 since=336 offset=7680 size=8685 data=Y21GMGFXOXVYMjF6UFRVd01BcHpkR1Z3SUhCeVpYTmxkRDFFZFhOcklHUjFjbUYwYVc5dVgyMXpQVE0yTURBd01EQUsKcGllY2UgYmxvYj0xNmQyZDBlZjI4MTMtMzcgaW5kZXg9MCBkYXRhPWMzUmxjQ0JsWm1abFkzUTljMjV2ZHlCa2RYSmhkR2x2Ymw5dGN6MHpOakF3TURBd0NnPT0KcGllY2UgYmxvYj0xMTE5NWMyOWYxOWQtMTYgaW5kZXg9MCBkYXRhPUFBQUFBUC8vQUFELy8vLy9BQUQvL3c9PQpwaWVjZSBibG9iPWFhNTE5ODI5NTAzNS0yNzAgaW5kZXg9MCBkYXRhPS93QUFBUDhBQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFEL0FBRC9BQUQvQUFELwpwaWVjZSBibG9iPWE0ZGFkZjM4NzFkNy04OCBpbmRleD0wIGRhdGE9QUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFELy93QUFBQT09CnBpZWNlIGJsb2I9NDA1MmNjMGU1Mzk1LTExNyBpbmRleD0wIGRhdGE9QUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBL3dBQUFBQUFBQUFBL3dBQUFQOEFBQUQvCmVuZCBjcmM9ODM4NzUwNDg1
    reply: |-
      ok bytes=3891 protocol=1 oldest=1 epoch=296232385 rev=17 more=1
      board rev=1 version=0.2.0 model=ESP32 max_current_ma=20000 commands=sync,set,paint,notify,configure,save_zone,remove_zone,reset_zones,save_preset,remove_preset,save_palette,remove_palette,check,import,dismiss,picture,sample,export,painting,whites,put,get,memory,put_preset,rename_preset,save_playlist,remove_playlist,clock,paint_canvas,set_shape,save_effect,remove_effect,draft,live patterns=solid,blink,pulse,sweep min_kelvin=2000 max_kelvin=6500 max_zones=32 max_presets=32 max_palettes=16 max_colors=16 max_name=64 max_request=8192 features=rules,dimming,white_paint,stream_settings,memory,blobs,colors,library,playlists,clock,joined,gaps,shapes,walk,text,programs max_look_colors=8 max_bodies=64 max_playlists=16 max_steps=64 max_effects=32
      chip rev=2 key=MYCHIP label=MYCHIP bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,6400 margin_ps=50000
      chip rev=3 key=SLOWER label=SLOWER bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=22,51,51,22,24000 margin_ps=75000
      chip rev=4 key=BZ1815 label=BZ1815 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,16000 margin_ps=100000
      chip rev=5 key=SK6812 label=SK6812%20(RGB) bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=650 gains_ua= resolution_hz=80000000 ticks=24,72,54,42,16000 margin_ps=75000
      chip rev=6 key=SK6812-012 label=SK6812-012 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=650 gains_ua= resolution_hz=80000000 ticks=24,72,64,32,6400 margin_ps=100000
      chip rev=7 key=SK6812-RGBW label=SK6812%20(RGBW) bits=8 color_order=GRBW voltage_mv=5000 channel_ua=10000 idle_ua=1000 gains_ua= resolution_hz=80000000 ticks=24,72,48,48,6400 margin_ps=150000
      chip rev=8 key=TX1812 label=TX1812 bits=8 color_order=GRB voltage_mv=5000 channel_ua=20000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=24,49,48,25,6400 margin_ps=32500
      chip rev=9 key=TX1816 label=TX1816 bits=16 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=800 gains_ua=710,1070,1460,1810,2180,2550,2940,3300,3630,3980,4360,4740,5110,5480,5870,6240,6470,6830,7220,7600,7960,8340,8730,9080,9400,9770,10150,10540,10900,11270,11670,12000 resolution_hz=80000000 ticks=19,38,38,19,6400 margin_ps=37500
      chip rev=10 key=TZ2812 label=TZ2812 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=22,51,51,22,6400 margin_ps=75000
      chip rev=11 key=WS2811 label=WS2811%20(12%20V) bits=8 color_order=RGB voltage_mv=12000 channel_ua=18500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=23,77,50,50,22400 margin_ps=37500
      chip rev=12 key=WS2811-5V label=WS2811%20(5%20V) bits=8 color_order=RGB voltage_mv=5000 channel_ua=18500 idle_ua=300 gains_ua= resolution_hz=80000000 ticks=23,77,50,50,22400 margin_ps=37500
      chip rev=13 key=WS2811-V2 label=WS2811%20V2%20(12%20V) bits=8 color_order=RGB voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=14 key=WS2812B label=WS2812B bits=8 color_order=GRB voltage_mv=5000 channel_ua=15000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=25,57,64,47,22400 margin_ps=7500
      chip rev=15 key=WS2812B-CLASSIC label=WS2812B%20(classic) bits=8 color_order=GRB voltage_mv=5000 channel_ua=15000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=32,68,64,36,4000 margin_ps=150000
      chip rev=16 key=WS2812B-V5 label=WS2812B-V5 bits=8 color_order=GRB voltage_mv=5000 channel_ua=12000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=24,53,63,53,22400 margin_ps=80000
      chip rev=17 key=WS2813 label=WS2813 bits=8 color_order=GRB voltage_mv=5000 channel_ua=18000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=27,73,70,50,24000 margin_ps=37500
  - request: sync epoch=296232385 since=17
    reply: |-
      ok bytes=3946 protocol=1 oldest=1 epoch=296232385 rev=42 more=1
      chip rev=18 key=WS2813-2016 label=WS2813%20(2016) bits=8 color_order=GRB voltage_mv=5000 channel_ua=18000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=30,46,70,30,24000 margin_ps=75000
      chip rev=19 key=WS2813B-V5 label=WS2813B-V5 bits=8 color_order=GRB voltage_mv=5000 channel_ua=16000 idle_ua=600 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=20 key=WS2814 label=WS2814,%20WS2814B%20(12%20V) bits=8 color_order=RGBW voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=21 key=WS2814-24V label=WS2814,%20WS2814B%20(24%20V) bits=8 color_order=RGBW voltage_mv=24000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=22 key=WS2814A label=WS2814A,%20WS2814C%20(12%20V) bits=8 color_order=WRGB voltage_mv=12000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=23 key=WS2814A-24V label=WS2814A,%20WS2814C%20(24%20V) bits=8 color_order=WRGB voltage_mv=24000 channel_ua=16500 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=25,75,63,52,22400 margin_ps=62500
      chip rev=24 key=WS2815 label=WS2815 bits=8 color_order=GRB voltage_mv=12000 channel_ua=15000 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=24,79,57,55,22400 margin_ps=80000
      chip rev=25 key=WS2815-2017 label=WS2815%20(2017) bits=8 color_order=GRB voltage_mv=12000 channel_ua=15000 idle_ua=2100 gains_ua= resolution_hz=80000000 ticks=24,53,87,24,22400 margin_ps=80000
      chip rev=26 key=WS2815B-V1 label=WS2815B-V1 bits=8 color_order=GRB voltage_mv=12000 channel_ua=12000 idle_ua=2000 gains_ua= resolution_hz=80000000 ticks=24,79,57,55,22400 margin_ps=80000
      chip rev=27 key=WS2816B label=WS2816B bits=16 color_order=GRB voltage_mv=5000 channel_ua=20000 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=21,79,53,47,22400 margin_ps=57500
      chip rev=28 key=WS2816C label=WS2816C bits=16 color_order=GRB voltage_mv=5000 channel_ua=10500 idle_ua=800 gains_ua= resolution_hz=80000000 ticks=21,79,53,47,22400 margin_ps=57500
      chip rev=29 key=ZH1809 label=ZH1809 bits=8 color_order=RGB voltage_mv=12000 channel_ua=9000 idle_ua=1600 gains_ua= resolution_hz=80000000 ticks=24,72,72,24,6400 margin_ps=50000
      effect rev=30 key=candle label=Candle group=calm palette=candlelight uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=31 key=fire label=Fire group=calm palette=fire uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=32 key=embers label=Embers group=calm palette=embers uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=33 key=lava label=Lava group=calm palette=lava uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=34 key=flicker label=Flicker group=calm palette= uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=35 key=breathe label=Breathe group=calm palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=36 key=pulse label=Pulse group=calm palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=37 key=heartbeat label=Heartbeat group=calm palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=38 key=television label=Television group=calm palette=sky uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=39 key=sunrise label=Sunrise group=calm palette=dawn uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=40 key=sunset label=Sunset group=calm palette=dusk uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=41 key=aurora label=Aurora group=nature palette=aurora uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=42 key=clouds label=Clouds group=nature palette=sky uses=speed,intensity,palette flashes=0 listed=1 plane=0
  - request: sync epoch=296232385 since=42
    reply: |-
      ok bytes=3946 protocol=1 oldest=1 epoch=296232385 rev=72 more=1
      effect rev=43 key=starry_night label=Starry%20night group=nature palette=night uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=44 key=ocean label=Ocean group=nature palette=ocean uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=45 key=shore label=Shore group=nature palette=beach uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=46 key=pool label=Pool group=nature palette=lagoon uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=47 key=forest label=Forest group=nature palette=forest uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=48 key=fireflies label=Fireflies group=nature palette=fireflies uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=49 key=rain label=Rain group=nature palette=ice uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=50 key=snow label=Snow group=nature palette=ice uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=51 key=lightning label=Lightning group=nature palette=storm uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=52 key=horizon label=Horizon group=nature palette=dusk uses=speed,intensity,palette flashes=0 listed=1 plane=1
      effect rev=53 key=rainbow label=Rainbow group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=54 key=color_loop label=Colour%20loop group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=55 key=random label=Random group=colorful palette=rainbow uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=56 key=plasma label=Plasma group=colorful palette=synthwave uses=speed,intensity,palette flashes=1 listed=1 plane=1
      effect rev=57 key=color_waves label=Colour%20waves group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=58 key=satin label=Satin group=colorful palette=rainbow uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=59 key=tumble label=Tumble group=colorful palette=synthwave uses=speed,intensity,palette flashes=1 listed=1 plane=0
      effect rev=60 key=weave label=Weave group=colorful palette=neon uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=61 key=mosaic label=Mosaic group=colorful palette=jewels uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=62 key=dissolve label=Dissolve group=colorful palette=candy uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=63 key=kaleidoscope label=Kaleidoscope group=colorful palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=64 key=watercolor label=Watercolour group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=65 key=spiral label=Spiral group=colorful palette=nebula uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=66 key=mandala label=Mandala group=colorful palette=jewels uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=1
      effect rev=67 key=metaballs label=Metaballs group=colorful palette=tropical uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=68 key=ribbons label=Ribbons group=colorful palette=neon uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=69 key=color_wipe label=Colour%20wipe group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=70 key=sweep label=Sweep group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=71 key=fill label=Fill group=motion palette= uses=speed,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=72 key=comet label=Comet group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
  - request: sync epoch=296232385 since=72
    reply: |-
      ok bytes=3863 protocol=1 oldest=1 epoch=296232385 rev=100 more=1
      effect rev=73 key=comets label=Several%20comets group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=74 key=meteor label=Meteor group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=75 key=train label=Train group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=76 key=caterpillar label=Caterpillar group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=77 key=sine_waves label=Sine%20waves group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=78 key=chase label=Chase group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=79 key=theater_chase label=Theatre%20chase group=motion palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=80 key=bands label=Bands group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=81 key=scrolling_picture label=Scrolling%20picture group=motion palette=carnival uses=speed,palette flashes=1 listed=1 plane=0
      effect rev=82 key=scan label=Scan group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=83 key=scanner label=Scanner group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=84 key=double_scanner label=Double%20scanner group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=85 key=ripple label=Ripple group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=86 key=bouncing_balls label=Bouncing%20balls group=motion palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=87 key=popcorn label=Popcorn group=motion palette=candy uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=88 key=pendulums label=Pendulums group=motion palette=rainbow uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=89 key=cradle label=Newton's%20cradle group=motion palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=90 key=stack label=Stack group=motion palette=retro uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=91 key=traffic label=Traffic group=motion palette=traffic uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=92 key=curtain label=Curtain group=motion palette=lanterns uses=speed,intensity,palette flashes=0 listed=1 plane=0
      effect rev=93 key=star_field label=Star%20field group=motion palette=night uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=94 key=tunnel label=Tunnel group=motion palette=synthwave uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=95 key=radar label=Radar group=motion palette=phosphor uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=1
      effect rev=96 key=falling_code label=Falling%20code group=motion palette=phosphor uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=97 key=twinkle label=Twinkle group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=98 key=random_twinkle label=Random%20twinkle group=sparkle palette=rainbow uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=99 key=two_color_twinkle label=Two-colour%20twinkle group=sparkle palette=candy_cane uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=100 key=three_color_twinkle label=Three-colour%20twinkle group=sparkle palette=christmas uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
  - request: sync epoch=296232385 since=100
    reply: |-
      ok bytes=3882 protocol=1 oldest=1 epoch=296232385 rev=130 more=1
      effect rev=101 key=glitter label=Glitter group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=102 key=sheen label=Sheen group=sparkle palette= uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=103 key=fireworks label=Fireworks group=sparkle palette=carnival uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=1
      effect rev=104 key=strobe label=Strobe group=party palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=105 key=blink label=Blink group=party palette= uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=106 key=siren label=Siren group=party palette=red_and_blue uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=107 key=disco label=Disco group=party palette=neon uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=108 key=equalizer label=Equalizer group=party palette=meter uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=109 key=christmas label=Christmas group=holiday palette=christmas uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=110 key=candy_cane label=Candy%20cane group=holiday palette=candy_cane uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=111 key=icicles label=Icicles group=holiday palette=ice uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=112 key=champagne label=Champagne group=holiday palette=gold uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=113 key=lanterns label=Lanterns group=holiday palette=lanterns uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=114 key=valentine label=Valentine group=holiday palette=roses uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=115 key=easter label=Easter group=holiday palette=pastel uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=116 key=halloween label=Halloween group=holiday palette=halloween uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=117 key=diwali label=Diwali group=holiday palette=diwali uses=speed,intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=118 key=hanukkah label=Hanukkah group=holiday palette=hanukkah uses=speed,intensity,palette,backdrop flashes=1 listed=1 plane=0
      effect rev=119 key=gradient label=Gradient group=still palette=dusk uses=intensity,palette flashes=0 listed=1 plane=0
      effect rev=120 key=stripes label=Stripes group=still palette=retro uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=121 key=spotlights label=Spotlights group=still palette= uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=122 key=fairy_lights label=Fairy%20lights group=still palette=warm_white uses=intensity,palette,backdrop flashes=0 listed=1 plane=0
      effect rev=123 key=marble label=Marble group=still palette=mint uses=intensity,palette flashes=0 listed=1 plane=0
      effect rev=124 key=progress label=Progress group=still palette= uses= flashes=0 listed=0 plane=0
      effect rev=125 key=picture label=Picture group=still palette= uses= flashes=0 listed=0 plane=0
      palette rev=126 key=default label=Effect's%20own colors= custom=0 positions= hard=0 origin=0
      palette rev=127 key=color label=Light's%20colour colors= custom=0 positions= hard=0 origin=0
      palette rev=128 key=rainbow label=Rainbow colors=ff0000,f58a00,d2d200,78f500,00ff14,00e6b4,00aaf0,0032ff,8200fa,dc00be custom=0 positions= hard=0 origin=0
      palette rev=129 key=pastel label=Pastel colors=ff8ca0,ffbe78,f0eb82,87f5a5,82c8ff,c396ff custom=0 positions= hard=0 origin=0
      palette rev=130 key=carnival label=Carnival colors=ff1432,ffb400,0ae65a,0a96ff,c828f0 custom=0 positions= hard=0 origin=0
  - request: sync epoch=296232385 since=130
    reply: |-
      ok bytes=3894 protocol=1 oldest=1 epoch=296232385 rev=164 more=1
      palette rev=131 key=neon label=Neon colors=ff0a96,821eff,00dcf0,8cff0a custom=0 positions= hard=0 origin=0
      palette rev=132 key=jewels label=Jewels colors=dc0a3c,8c14d2,1437eb,00b978,eb9b0a custom=0 positions= hard=0 origin=0
      palette rev=133 key=candy label=Candy colors=ff3c8c,ffc8dc,50e1dc,ffe164,b964ff custom=0 positions= hard=0 origin=0
      palette rev=134 key=retro label=Retro colors=e6411e,f59628,f0d28c,28aa9b,1e5f96 custom=0 positions= hard=0 origin=0
      palette rev=135 key=synthwave label=Synthwave colors=2814dc,8c0fe6,ff1ea0,ff7846,ffc83c custom=0 positions= hard=0 origin=0
      palette rev=136 key=tropical label=Tropical colors=00c8b4,6ee63c,ffd214,ff7823,ff2d73 custom=0 positions= hard=0 origin=0
      palette rev=137 key=fire label=Fire colors=c80a00,ff3200,ff6e00,ffa50a,ffd764 custom=0 positions= hard=0 origin=0
      palette rev=138 key=candlelight label=Candlelight colors=ff5a05,ff8214,ffa537 custom=0 positions= hard=0 origin=0
      palette rev=139 key=embers label=Embers colors=b40500,eb2300,ff5500,ff9114 custom=0 positions= hard=0 origin=0
      palette rev=140 key=lava label=Lava colors=780546,d70a1e,ff4600,ff9600 custom=0 positions= hard=0 origin=0
      palette rev=141 key=gold label=Gold colors=d7730a,ffaa23,ffd278,fff0c8 custom=0 positions= hard=0 origin=0
      palette rev=142 key=warm_white label=Warm%20white colors=ffa550,ffc382,ffdcb4 custom=0 positions= hard=0 origin=0
      palette rev=143 key=dawn label=Dawn colors=d21e14,ff500f,ff9128,ffc878,ffebd2 custom=0 positions= hard=0 origin=0
      palette rev=144 key=dusk label=Dusk colors=281eb4,821ea0,e62850,ff6919,ffb450 custom=0 positions= hard=0 origin=0
      palette rev=145 key=desert label=Desert colors=a53723,dc6932,f0a55a,f5d7a0 custom=0 positions= hard=0 origin=0
      palette rev=146 key=autumn label=Autumn colors=a5140f,e14b05,f59105,dcbe1e,828c14 custom=0 positions= hard=0 origin=0
      palette rev=147 key=citrus label=Citrus colors=ff6400,ffaf00,f0eb1e,82e614 custom=0 positions= hard=0 origin=0
      palette rev=148 key=forest label=Forest colors=056432,149b23,69c819,d2e146,fff0a0 custom=0 positions= hard=0 origin=0
      palette rev=149 key=meadow label=Meadow colors=23b437,9bdc32,ffe646,fff5dc,c882f0 custom=0 positions= hard=0 origin=0
      palette rev=150 key=fireflies label=Fireflies colors=78e60a,c3f014,fad723 custom=0 positions= hard=0 origin=0
      palette rev=151 key=mint label=Mint colors=00a578,3ce1a5,beffe1 custom=0 positions= hard=0 origin=0
      palette rev=152 key=aurora label=Aurora colors=00be8c,0aff5a,28e6a5,5a6ef0,d237dc custom=0 positions= hard=0 origin=0
      palette rev=153 key=ocean label=Ocean colors=0519a0,0050d7,0096dc,14d2d2,c8faff custom=0 positions= hard=0 origin=0
      palette rev=154 key=lagoon label=Lagoon colors=0078af,00b9be,46e6d2,e1fff0 custom=0 positions= hard=0 origin=0
      palette rev=155 key=peacock label=Peacock colors=0f28d2,008ca0,0ac850,8ce63c custom=0 positions= hard=0 origin=0
      palette rev=156 key=beach label=Beach colors=0046c8,00a0d2,5ae6dc,f5ffff,ffb964 custom=0 positions= hard=0 origin=0
      palette rev=157 key=ice label=Ice colors=2355f0,5aa5ff,afdcff,f5faff custom=0 positions= hard=0 origin=0
      palette rev=158 key=sky label=Sky colors=0a78ff,28a0ff,dcdce6,fff0d7 custom=0 positions= hard=0 origin=0
      palette rev=159 key=storm label=Storm colors=28329b,5055be,9b96eb,ebebff custom=0 positions= hard=0 origin=0
      palette rev=160 key=night label=Night colors=0f19aa,4664f0,bed2ff,ffe6b9 custom=0 positions= hard=0 origin=0
      palette rev=161 key=nebula label=Nebula colors=140fb4,6414dc,d21eb4,ff6e8c,64d2ff custom=0 positions= hard=0 origin=0
      palette rev=162 key=lavender label=Lavender colors=5528d2,915af0,cda5ff,f5dcff custom=0 positions= hard=0 origin=0
      palette rev=163 key=orchid label=Orchid colors=780ab4,d20adc,ff28b4,ffb4f0 custom=0 positions= hard=0 origin=0
      palette rev=164 key=blossom label=Blossom colors=eb3778,ff7daa,ffbed2,ffebe6 custom=0 positions= hard=0 origin=0
  - request: sync epoch=296232385 since=164
    reply: |-
      ok bytes=3776 protocol=1 oldest=1 epoch=296232385 rev=334 more=1
      palette rev=165 key=roses label=Roses colors=c30523,ff0f41,ff468c,ffa0be custom=0 positions= hard=0 origin=0
      palette rev=166 key=meter label=Meter colors=00dc32,5aeb00,ffc800,ff1400 custom=0 positions= hard=0 origin=0
      palette rev=167 key=phosphor label=Phosphor colors=00b923,14ff46,d2ffd7 custom=0 positions= hard=0 origin=0
      palette rev=168 key=traffic label=Traffic colors=ff0f05,ff8c0a,ffebc3 custom=0 positions= hard=0 origin=0
      palette rev=169 key=red_and_blue label=Red%20and%20blue colors=ff0505,0a23ff custom=0 positions= hard=0 origin=0
      palette rev=170 key=christmas label=Christmas colors=ff0a0a,05d223,ffb42d custom=0 positions= hard=0 origin=0
      palette rev=171 key=vintage_bulbs label=Vintage%20bulbs colors=f00a05,ff6905,0ab41e,0f32e6 custom=0 positions= hard=0 origin=0
      palette rev=172 key=candy_cane label=Candy%20cane colors=ff0a14,ffebdc custom=0 positions= hard=0 origin=0
      palette rev=173 key=halloween label=Halloween colors=690ad2,ff6400,64f00a custom=0 positions= hard=0 origin=0
      palette rev=174 key=hanukkah label=Hanukkah colors=0f37e6,8cbeff,ffd28c custom=0 positions= hard=0 origin=0
      palette rev=175 key=diwali label=Diwali colors=d70a82,ff4b14,ff9b0a,ffd250 custom=0 positions= hard=0 origin=0
      palette rev=176 key=lanterns label=Lanterns colors=e60505,ff230a,ffa51e custom=0 positions= hard=0 origin=0
      joined rev=177 id=garland name=Garland key=444844161 mode=end_to_end parts=wreath,cone backwards=0,1 spaces=0,4 space_after=0
      joined rev=178 id=twins name=Twins key=1240252215 mode=alike parts=star,tip backwards=0,0 spaces=0,0 space_after=0
      meter rev=181 strip=desk power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      meter rev=183 strip=shelf power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      meter rev=185 strip=cove power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      strip rev=186 id=panel name=Panel pin=19 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=0 fault=0 chip=TZ2812 pixels=64 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed= dither_bits=3 frame_us=1482 refill_ns=29200
      meter rev=187 strip=panel power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      meter rev=189 strip=stairs power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      strip rev=190 id=tree name=Tree pin=22 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=0 fault=0 chip=TZ2812 pixels=44 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps=40-41,43-43 changed= dither_bits=3 frame_us=1044 refill_ns=29200
      meter rev=191 strip=tree power_mw=0 energy_mwh=0 limiting=0 fps=0 streaming=0 dropped=0
      light rev=252 id=desk on=1 brightness=255 color=ffffff00 kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=picture
      light rev=264 id=cove on=1 brightness=255 color=000000ff kelvin=0 effect=progress palette=default colors= speed=22 intensity=50 backdrop= reverse=0 direction=auto progress=4000 background=000028 progress_reverse=1 progress_direction=wire preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=progress
  - request: sync epoch=296232385 since=334
    reply: |-
      ok bytes=3902 protocol=1 oldest=1 epoch=296232385 rev=369 more=1
      light rev=335 id=stairs on=1 brightness=255 color=0000ff00 kelvin=0 effect=my_tank palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=wire sliders=3000,750 progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=my_tank
      palette rev=351 key=team label=Home%20team colors=000080,ffd700 custom=1 positions= hard=0 origin=0
      palette rev=352 key=flag label=Flag colors=ff0000,0000ff custom=1 positions=0,50 hard=1 origin=0
      palette rev=353 key=lent label=Lent colors=00ff00 custom=1 positions= hard=0 origin=4321
      strip rev=354 id=desk name=Desk pin=16 max_pixels=120 fitted_pixels=120 ceiling_ma=4000 ddp_port=0 fault=0 chip=TZ2812 pixels=90 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=4000 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=pixels dither_bits=2 frame_us=2052 refill_ns=58400
      zone rev=355 id=desk_left strip=desk name=Desk%20left from=0 to=19 layout=plain order=1 yaml=1
      strip rev=358 id=shelf name=Shelf pin=17 max_pixels=40 fitted_pixels=40 ceiling_ma=0 ddp_port=14050 fault=0 chip=TX1816 pixels=20 skip=0 color_order=GRB reverse=0 dither=1 ddp=0 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=5 framing=header transition_ms=400 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=ddp,gain,framing dither_bits=0 frame_us=775 refill_ns=45600
      strip rev=359 id=cove name=Caf%C3%A9%20"cove"%20%F0%9F%8C%88 pin=18 max_pixels=40 fitted_pixels=40 ceiling_ma=0 ddp_port=0 fault=0 chip=SLOWER pixels=30 skip=2 color_order=RGBW reverse=0 dither=1 ddp=1 max_current_ma=900 gamma_percent=240 red_percent=95 green_percent=85 blue_percent=75 white_percent=65 white_kelvin=4000 gain=0 framing=unconfirmed transition_ms=250 power_on=restore ddp_untyped=auto ddp_wakes=0 ddp_full=0 ddp_timeout_ms=2500 gaps= changed=chip,pixels,skip,color_order,reverse,dither,max_current_ma,gamma_percent,red_percent,green_percent,blue_percent,white_percent,white_kelvin,transition_ms,power_on dither_bits=3 frame_us=1235 refill_ns=29200
      strip rev=360 id=stairs name=Stairs pin=21 max_pixels=300 fitted_pixels=300 ceiling_ma=0 ddp_port=14051 fault=0 chip=TZ2812 pixels=30 skip=0 color_order=GRB reverse=0 dither=1 ddp=1 max_current_ma=0 gamma_percent=280 red_percent=100 green_percent=100 blue_percent=100 white_percent=100 white_kelvin=4500 gain=0 framing=unconfirmed transition_ms=400 power_on=restore ddp_untyped=rgbw ddp_wakes=0 ddp_full=0 ddp_timeout_ms=0 gaps=6-7,28-28 changed=ddp_untyped,ddp_wakes,ddp_full,ddp_timeout_ms,gaps dither_bits=3 frame_us=738 refill_ns=29200
      zone rev=361 id=wreath strip=tree name=Wreath from=0 to=11 layout=plain order=1 yaml=1
      zone rev=362 id=cone strip=tree name=Cone from=12 to=31 layout=plain order=2 yaml=1
      zone rev=363 id=star strip=tree name=Star from=32 to=35 layout=plain order=3 yaml=1
      zone rev=364 id=tip strip=tree name=Tip from=36 to=39 layout=plain order=4 yaml=1
      zone rev=366 id=desk_right strip=desk name=Desk%20right from=45 to=59 layout=reversed order=2 yaml=1
      zone rev=367 id=nook strip=desk name=Zo%C3%AB's%20<nook> from=70 to=89 layout=plain order=3 yaml=0
      zone rev=368 id=ledge strip=cove name=Ledge from=20 to=29 layout=plain order=1 yaml=0
      effect rev=369 key=my_tank label=Tank group=own palette=ocean uses=speed,palette,color flashes=0 listed=1 plane=0 custom=1 draft=0 blob=2acdd388810c-1039 origin=0 pixel_cost=678 frame_cost=20128 sliders=1000:10000:2000:1000,0:1000:500:10 slider_0=Marks slider_1=Share entities=sensor.tank,cover.tank:current_position
  - request: sync epoch=296232385 since=369
    reply: |-
      ok bytes=3687 protocol=1 oldest=1 epoch=296232385 rev=390 more=1
      preset rev=370 name=Soir%C3%A9e%20100%25%20%F0%9F%8E%AC color=ff800000 kelvin=0 effect=comet palette=team colors= speed=35 intensity=70 backdrop= reverse=0 direction=auto brightness=0 zones=0 blob= origin=0
      preset rev=371 name=Dusk color=ffffff00 kelvin=0 effect=comet palette=default colors=ff0000,0000ff speed=50 intensity=50 backdrop=000900 reverse=1 direction=up brightness=90 zones=0 blob= origin=0
      preset rev=372 name=Whole%20tree color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto brightness=255 zones=1 blob=4eed01475e28-300 origin=0
      preset rev=373 name=Segments color=ff000000 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto brightness=0 zones=1 blob=9bbefa6486bf-247 origin=0
      preset rev=374 name=Lent%20painting color=ff000000 kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto brightness=0 zones=0 blob=d6e4902075d4-111 origin=4321
      preset rev=375 name=Low%20tank color=ffa75700 kelvin=2700 effect=my_tank palette=default colors=ff0000,00ff00 speed=40 intensity=60 backdrop=0000ff reverse=1 direction=across sliders=,250 brightness=33 zones=0 blob= origin=0
      playlist rev=376 name=Advent blob=ade8be942595-69 steps=2 duration_ms=3600500 shuffle=1 end=off origin=0 transition_ms=2000
      playlist rev=377 name=Winter blob=16d2d0ef2813-37 steps=1 duration_ms=3600000 shuffle=0 end=hold origin=0
      shape rev=378 id=cone type=ring rotation=45 counterclockwise=1 pixels=0 yaml=1 changed=1
      shape rev=379 id=tip type=map width=2 height=2 blob=11195c29f19d-16 pixels=4 yaml=1 changed=1
      shape rev=380 id=joined/77 type=matrix width=10 height=10 start=top_left vertical=0 serpentine=1 tile_width=10 tile_height=10 tile_start=top_left tile_vertical=0 tile_serpentine=0 pixels=100 yaml=0 changed=1
      shape rev=381 id=nook type=steps lengths=8,12 start=bottom_left serpentine=1 pixels=20 yaml=0 changed=1
      shape rev=382 id=panel type=matrix width=8 height=8 start=bottom_left vertical=1 serpentine=0 tile_width=4 tile_height=4 tile_start=top_right tile_vertical=1 tile_serpentine=1 pixels=64 yaml=1 changed=0
      shape rev=383 id=stairs type=steps lengths=12,10,8 start=bottom_right serpentine=1 pixels=30 yaml=1 changed=0
      shape rev=384 id=wreath type=ring rotation=90 counterclockwise=1 pixels=0 yaml=1 changed=0
      shape rev=385 id=star type=map width=3 height=2 blob=9d0e4166c610-16 pixels=4 yaml=1 changed=0
      shape rev=386 id=garland type=matrix width=6 height=6 start=top_left vertical=0 serpentine=1 tile_width=6 tile_height=6 tile_start=top_left tile_vertical=0 tile_serpentine=0 pixels=36 yaml=1 changed=0
      light rev=388 id=desk_left on=0 brightness=255 color=ffb45d00 kelvin=2700 effect=off palette=default colors= speed=12 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=389 id=desk_right on=0 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
      light rev=390 id=nook on=1 brightness=255 color=ff00ff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 playlist= step=0 entry=off
  - request: sync epoch=296232385 since=390
    reply: |-
      ok bytes=3399 protocol=1 oldest=1 epoch=296232385 rev=399 more=0
      light rev=391 id=shelf on=1 brightness=120 color=ff800000 kelvin=0 effect=comet palette=team colors= speed=35 intensity=70 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset=Soir%C3%A9e%20100%25%20%F0%9F%8E%AC cover= shown_brightness=120 colored=0 fading=0 beat=0 playlist= step=0 entry=Soir%C3%A9e%20100%25%20%F0%9F%8E%AC
      light rev=392 id=ledge on=1 brightness=255 color=000000ff kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=picture
      light rev=393 id=panel on=1 brightness=90 color=ffffff00 kelvin=0 effect=snow palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=90 colored=0 fading=0 beat=491210408 start_us=1790000000000000 stamp=6 text=21%C2%B0%20Zo%C3%AB text_color=00ff0000 text_over=effect text_speed=70 text_size=5 text_start_us=1790000000000000 playlist=Winter step=0 entry=Winter
      light rev=394 id=tree on=1 brightness=255 color=ffffff00 kelvin=0 effect=off palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=1 fading=0 beat=0 stamp=4 playlist= step=0 entry=off
      light rev=395 id=wreath on=1 brightness=255 color=ffffff00 kelvin=0 effect=rainbow palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=20534112 start_us=1790000000000000 joined=444844161 canvas=36 stamp=1790000000001 playlist= step=0 entry=rainbow
      light rev=396 id=cone on=1 brightness=255 color=ffffff00 kelvin=0 effect=rainbow palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=255 colored=0 fading=0 beat=20534112 start_us=1790000000000000 joined=444844161 canvas=36 offset=16 backwards=1 stamp=1790000000001 playlist= step=0 entry=rainbow
      light rev=397 id=star on=1 brightness=255 color=ffffff00 kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset=Whole%20tree cover= shown_brightness=255 colored=0 fading=0 beat=0 playlist= step=0 entry=Whole%20tree
      light rev=398 id=tip on=1 brightness=70 color=ffffff00 kelvin=0 effect=picture palette=default colors= speed=50 intensity=50 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset= cover= shown_brightness=70 colored=0 fading=0 beat=0 playlist= step=0 entry=picture
      storage rev=399 state=ok saves=2 lineage=1486272647 started=296232363 edits=1 flash_bytes=458752 flash_room=163840 flash_used=8616 held_strips= held_zones=0 held_presets=0 held_palettes=0 held_playlists=0 pictures=desk:aa5198295035-270,cove:a4dadf3871d7-88,tree:4052cc0e5395-117 unsaved_pictures= held_effects=0
- call: set_light
  arguments: {light: shelf, brightness_step: -20}
  exchanges:
  - request: set id=1d7440cd-120 epoch=296232385 since=399 light=shelf brightness_step=-20
    reply: |-
      ok bytes=437 protocol=1 oldest=1 epoch=296232385 rev=400 more=0
      light rev=400 id=shelf on=1 brightness=100 color=ff800000 kelvin=0 effect=comet palette=team colors= speed=35 intensity=70 backdrop= reverse=0 direction=auto progress=0 background=000000 progress_reverse=0 progress_direction=auto preset=Soir%C3%A9e%20100%25%20%F0%9F%8E%AC cover= shown_brightness=100 colored=0 fading=0 beat=0 playlist= step=0 entry=Soir%C3%A9e%20100%25%20%F0%9F%8E%AC
