# Simplified Chinese for Assist. Model-translated, and not checked by a native speaker. en.yaml describes the format.

spaces: "no"
spelling:
  ampersand: 和
  transcriptions: {}
  variants: []

articles: []
polite:
  before: "(请|麻烦[你]|帮我|请 帮我)[，|,]"
  after: "[，|,](吧|谢谢|好吗)"

lights:
  light: ["{name} (灯|灯带)"]
  area: ["{name} [的 ]所有灯", "{name} 的 (灯|灯带)"]
  area_or_light: ["{name} (灯|灯带|灯光)"]
  in_area: ["{area} 的 {name}"]
  namesake_in_area: ["{area} {name}"]

kinds:
  effect: ["{name} (效果|特效|灯效)"]
  palette: ["{name} (调色板|配色)"]
  preset: ["{name} 预设"]
  playlist: ["{name} 播放列表"]

mistakable:
  - "{name} [的](速度|强度|预设|播放列表|背景|颜色)"

# Assist's own sentences take these, and kelvin, after 设为, 设置为, 调到 and their like, but not after <change>.
reserved: [烛光, 蜡烛光, 暖白, 暖白光, 暖光, 冷白, 冷白光, 冷光, 日光, 正白光, 最亮, 最高, 最大, 最暗, 最低, 最小]

colors:
  white: [白色, 白]
  black: [黑色, 黑]
  red: [红色, 红]
  orange: [橙色, 橙]
  yellow: [黄色, 黄]
  green: [绿色, 绿]
  blue: [蓝色, 蓝]
  purple: [紫色, 紫]
  brown: [棕色]
  pink: [粉色, 粉红色]
  turquoise: [青绿色]
  gold: [金色]
  silver: [银色]
  cyan: [青色]
  magenta: [品红色]
  violet: [紫罗兰色]
  lime: [青柠色]
  warm_white: [暖白色]
ways:
  up: [向上, 往上]
  down: [向下, 往下]
  left: [向左, 往左]
  right: [向右, 往右]
  inward: [向内, 往里]
  outward: [向外, 往外]
  clockwise: [顺时针]
  counterclockwise: [逆时针]
whites:
  1900: [烛光]
  2700: [暖白光, 暖白, 暖白色, 暖光]
  4000: [中性光, 自然光, 冷白光, 冷白, 冷光]
  6500: [日光, 正白光]
shared_whites: {}
backwards: [反向, 倒着]
steps:
  next: [下一个]
  previous: [上一个]
numbers: {100: [百]}
percent: ["百分之{number}"]
between_colors: "[ ][(和|与|跟|加|、|，|,|&) ]"

verbs: "把|将|让|给|在|用|设置|切换|停止|关闭|关掉|取消|清除|重置|恢复|反转|加快|减慢|放慢"

rules:
  ba: "[(把|将|让|给) ]"
  de: "[(的|上的|里的) ]"
  at: "[(上|里) ]"
  to: "(设置|设定|设|调节|调整|调|改|换|切换|变) (为|成|到)"
  change: "(调|改|换|变) 成|切换 (为|成|到)|改 为"
  effect: "效果|特效|灯效|灯光 效果"
  play: "播放|显示|运行|启动|开启|打开|使用"
  stop: "停止|关闭|关掉|取消"
  skip: "[(切换|换|跳|回) (到|成) ]"
  bit: "[ (一点|一些|点)]"
  move: "流动|移动|滚动|运行|旋转|转"
  text: "文字|文本"

styled: "({colors} [的 ]{entry}|{backwards} [的 ]{entry})[ <effect>]"

sentences:
  stop:
    - "<stop> {target} <de><effect>"
    - "<ba> {target} <de><effect> (关掉|关闭|关了|停掉|停止)"
    - "停止 <effect>"
    - "停止 {lights} <de>(播放列表[ {playlist}]|{playlist}[ 播放列表])"
  next:
    - "<skip>下 一个 <effect>"
    - "<ba> {target} <skip>下 一个 <effect>"
    - "<ba> {target} 换 [一]个 <effect>"
    - "<ba> {lights} <skip>下 一步"
  previous:
    - "<skip>上 一个 <effect>"
    - "<ba> {target} <skip>上 一个 <effect>"
    - "<ba> {lights} <skip>上 一步"
  faster:
    - "<ba> {lights} [调|变]快<bit>"
    - "<ba> {target} <de><effect> [调|变|加]快<bit>"
    - "加快 {target} <de><effect>"
    - "(<ba><effect> [调|变]快<bit>|加快 <effect>)"
  slower:
    - "<ba> {lights} [调|变]慢<bit>"
    - "<ba> {target} <de><effect> [调|变|放]慢<bit>"
    - "(减慢|放慢) {target} <de><effect>"
    - "(<ba><effect> [调|变]慢<bit>|(减慢|放慢) <effect>)"
  speed:
    - "<ba> {lights} <de>速度 <to> {number}"
    - "<ba> {target} <de><effect> 速度 <to> {number}"
    - "设置 {lights} <de>速度 为 {number}"
  intensity:
    - "<ba> {lights} <de>强度 <to> {number}"
    - "<ba> {target} <de><effect> 强度 <to> {number}"
    - "设置 {lights} <de>强度 为 {number}"
  palette:
    - "<ba> {target} <de>(调色板|配色) <to> {words}"
    - "(在|给|让) {target} <at>(使用|用) {words} (调色板|配色)"
  preset:
    - "<ba> {lights} <de>预设 <to> {words}"
    - "(在|给|让) {lights} <at>(<play>|加载) (预设 {words}|{words} 预设)"
  playlist:
    - "<ba> {lights} <de>播放列表 <to> {words}"
    - "(在|用|让) {lights} <at><play> (播放列表 {playlist}|{playlist} 播放列表)"
  background:
    - "<ba> {lights} <de>背景[色|颜色] <to> {color}"
    - "(重置|恢复|清除) {lights} <de>背景[色|颜色]"
  reverse:
    - "反转 {target} <de><effect>"
    - "<ba> {target} <de><effect> (反转|反向|反过来|倒过来)"
    - "反转 {lights} <de>方向"
    - "(反转 <effect>|<ba><effect> 反过来)"
  direction:
    - "<ba> {lights} {way} <move>"
    - "<ba> {target} <de><effect> {way}[ <move>]"
    - "<ba><effect> {way} <move>"
    - "<ba> {lights} <de>方向 <to> {way}"
  walk_up:
    - "(从 下 (往|到) 上 (点亮|照亮)|(带|陪) 我 [走]上) {lights}"
  walk_down:
    - "(从 上 (往|到) 下 (点亮|照亮)|(带|陪) 我 [走]下) {lights}"
  white:
    - "<ba> {lights} <change> ({white}|({kelvin}|{kelvin_words}) (k|开|开尔文))"
  effect:
    - "<ba> {target} <de><effect> <to> {words}"
    - "(设置|切换) {target} <de><effect> (为|成|到) {words}"
    - "<ba> {lights} <to> {unreserved_entry}[ 模式]"
    - "<ba> {lights} <to> {any_entry} <effect>"
    - "(在|给|让) {target} <at>(显示|运行|启动|开启|打开|使用) {any_entry} <effect>"
    - "(在|用|让) {lights} <at>播放 {any_entry} <effect>"
    - "(在|用|让) {lights} <at>[(用 {colors}|{backwards}) ](<play> {unique_entry}|播放 {shared_entry})"
    - "<ba><effect> <to> {entry}"
  colors:
    - "<ba> {lights} [<de>颜色 ]<to> {color} [(和|与|跟|加|、|，|,) ]{colors}"
  tell:
    - "{target} <at>[现在 ](是|在 播放|在 显示) (什么|哪个) <effect>"
    - "{target} <de>[(当前|现在 的) ]<effect> 是 (什么|哪个)"
    - "{lights} <at>[正]在 (显示|播放) (什么|哪个 播放列表)"
  text:
    - "(在|用|让) {lights} <at>(显示|滚动 显示|写上) <text>[：|:] {words}"
  clear_text:
    - "(清除|关闭|停止) {lights} <de><text>"
    - "<ba> {lights} <de><text> (清除|清掉|去掉|删掉)"

lists:
  lights: ["、", "和"]
  colors: ["、", "和"]
  sentences: ["", ""]

answers:
  sentence: "{text}。"
  not_understood: "抱歉，我没有听懂。"
  not_allowed: "你没有权限这样操作这盏灯。"
  which_light: "请说明是哪盏灯或哪个区域。"
  ambiguous: "有多盏灯叫{name}，请同时说出区域。"
  many_lights: "{count}盏灯"
  unreachable: "无法连接到{lights}。"
  hidden_stream: "{lights}正在显示串流"
  hidden_zones: "{lights}被分区遮住了"
  hidden_text: "{lights}正在显示文字"
  hidden_parts: "{lights}的各部分正在显示各自的内容"
  hidden_off: "{lights}是关着的"
  hidden: "{reason}。"
  change_hidden: "{reason}，所以暂时看不到变化。"
  no_effect: "{lights}上没有正在运行的效果。"
  unexposed_zone: "{lights}有一个我无法控制的分区正在显示效果。"
  unexposed_part: "{lights}有一个我无法控制的部分正在显示效果。"
  one_step: "这只对播放列表的当前步骤有效。"
  set: "已将{lights}设为{look}。"
  shows: "{lights}正在显示{look}。"
  in_colors: "{colors}的{look}"
  in_reverse: "反向的{look}"
  from_playlist: "播放列表{playlist}中的{look}"
  next_effect: "下一个效果"
  next_step: "下一步"
  previous_effect: "上一个效果"
  previous_step: "上一步"
  its_zones: "各个分区"
  plain_color: "纯色"
  draft: "草稿"
  draft_of: "{name}的草稿"
  kelvin: "{kelvin}开尔文"
  playlist_ended: "{lights}的播放列表已播放完毕。"
  not_playing: "{lights}没有在播放{playlist}。"
  stopped_effect: "已停止{lights}的效果。"
  stopped_playlist: "已停止{lights}的播放列表。"
  unused_speed: "{lights}的效果是静止的。"
  unused_intensity: "{lights}的效果没有可调的强度。"
  unused_palette: "{lights}的效果不使用调色板。"
  unused_backdrop: "{lights}的效果没有背景。"
  faster: "已调快{lights}。"
  slower: "已调慢{lights}。"
  fastest: "{lights}的效果已经是最快了。"
  slowest: "{lights}的效果已经是最慢了。"
  set_speed: "已将{lights}的速度设为{value}%。"
  set_intensity: "已将{lights}的强度设为{value}%。"
  set_palette: "已将{lights}的调色板设为{value}。"
  speed_range: "速度的范围是0%到100%。"
  intensity_range: "强度的范围是0%到100%。"
  shows_later: "运行效果后就能看到。"
  set_colors: "已将{lights}的颜色设为{colors}。"
  set_background: "已将{lights}的背景设为{color}。"
  reset_background: "已恢复{lights}的效果自带的背景。"
  one_background: "背景只能有一种颜色。"
  reversed: "已反转{lights}的效果。"
  set_direction: "已将{lights}的方向设为{way}。"
  only_reversed: "{lights}的效果沿一条线运行，所以只能反转。"
  text_shown: "正在{lights}上显示文字。"
  text_cleared: "已清除{lights}上的文字。"
  no_matrix: "无法在{lights}上显示文字，需要至少五行的矩阵。"
  walk_from_bottom: "正在从下往上点亮{lights}。"
  walk_from_top: "正在从上往下点亮{lights}。"
  already_on: "{lights}已经亮着了。"

examples:
  effect:
    - 把Desk的效果设为彩虹
    - 把 Desk 的 效果 设 为 彩虹。
    - 请，将desk灯带的特效切换到彩虹，谢谢！
    - 把Office的灯调成彩虹
    - 把Office的Desk换成彩虹效果吧
    - 在Office开启彩虹效果
    - 在 Desk 上播放 rainbow
  styled: [在Desk上用红色和蓝色播放彗星, 把Desk的效果设为红蓝彗星]
  backwards: [在Desk上反向播放彗星]
  preset: [把Desk的预设设为Cinema, 在Desk上加载Cinema预设]
  playlist: [在Desk上播放Advent播放列表]
  stop: [停止Desk的效果, 把Office的灯效关掉]
  next: [Desk下一个效果, 给Desk换个效果]
  previous: [把Desk切换到上一个效果]
  faster: [让Desk快一点, 加快Desk的效果]
  slower: [把Desk的效果调慢一点]
  speed: [把Desk的速度设为百分之二十一, 把Desk的效果速度调到21％]
  intensity: [把Desk的强度设为一百, 把Desk的强度设为百分之百]
  palette: [把Desk的调色板设为海洋, 在Desk上使用海洋配色]
  colors: [把Desk设为红色、绿色和白色, 把Desk的颜色改成红，绿，白, 把 Desk 设为 红色 绿色 和 白色]
  background: [把Desk的背景设为蓝色]
  reset_background: [重置Desk的背景]
  reverse: [反转Desk的效果, 把Desk的效果反过来]
  direction: [让Desk向下流动]
  white: [把Desk调成暖白光, 把Desk换成2700K, 把Desk调成二千七百开尔文]
  tell: [Desk现在是什么效果？, Desk的效果是什么]
  text: [在Desk上显示文字Hi, 在Desk上显示文字：Hi]
  clear_text: [清除Desk上的文字]
  walk_up: [从下往上点亮Stairs, 带我上Stairs]
  walk_down: [从上往下点亮Stairs]
not_ours:
  - 打开Desk
  - 关闭Office的灯
  - 把Desk的亮度设为50%
  - 把Desk设为红色
  - 把Desk设为暖白
  - 在Office播放下雨
  - 在Desk上播放爵士乐
  - 设置一个五分钟的计时器
  - 把爆米花添加到购物清单
