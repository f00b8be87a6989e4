title: [Перший закон на різних шляхах, The first law along different paths]
topic: first-law
source: {place: [Задача 1.2 №5, Problem 1.2 no. 5]}
statement:
  - uk: >-
      Закрита система може переходити між станами 1 і 2 шляхами, показаними на діаграмі. На шляху 1–3–2 вона дістає
      теплоту {Q_132} і виконує роботу {L_132}; на шляху 1–4–2 її робота {L_142}. Щоб повернути систему прямим шляхом
      2–1, над нею виконують роботу {L_21}. Відомо також, що {dU_14}.
    en: >-
      A closed system can pass between states 1 and 2 along the paths in the diagram. Along 1–3–2 it takes in heat
      {Q_132} and does work {L_132}; along 1–4–2 its work is {L_142}. To bring it back by the direct path 2–1, work
      {L_21} is done on it. It is also known that {dU_14}.
  - uk: >-
      Скільки теплоти система дістає на шляху 1–4–2 і на кожній із його двох ділянок? Скільки віддає на шляху 2–1?
    en: >-
      How much heat does the system take in along 1–4–2, and along each of its two legs? How much does it give out along
      2–1?
method:
  - uk: >-
      Ділянки 1–3 і 4–2 — ізохори, 3–2 і 1–4 — ізобари. Штрихом позначено роботу над системою та віддану теплоту: обидві
      додатні.
    en: >-
      The legs 1–3 and 4–2 are isochores, and 3–2 and 1–4 are isobars. A prime marks work done on the system and heat
      given out: both are positive.
schematic:
  size: [62, 44]
  shapes:
    - {line: [6, 5, 6, 42], arrow: end}
    - {line: [6, 5, 60, 5], arrow: end}
    - {text: p, at: [3, 39]}
    - {text: v, at: [58, 1]}
    - {line: [16, 13, 16, 35, 48, 35], width: 0.5}
    - {line: [16, 13, 48, 13, 48, 35], width: 0.5}
    - {line: [16, 13, 48, 35], width: 0.5}
    - each: [{x: 16, y: 13, a: 13, b: 10, n: 1}, {x: 48, y: 35, a: 51, b: 36, n: 2}, {x: 16, y: 35, a: 13, b: 36, n: 3}, {x: 48, y: 13, a: 51, b: 10, n: 4}]
      repeat: [{circle: [$x, $y, 0.8], fill: dark}, {text: $n, at: [$a, $b]}]
variants:
  scheme: generated
  where: [L_132 >= L_142 + 10, Q_132 - L_132 >= dU_14 + 10]
given:
  - {key: Q_132, name: [Теплота на шляху 1–3–2, Heat along 1–3–2], unit: J, value: 80, range: [70, 200, 10]}
  - {key: L_132, name: [Робота на шляху 1–3–2, Work along 1–3–2], unit: J, value: 30, range: [24, 60, 2]}
  - {key: L_142, name: [Робота на шляху 1–4–2, Work along 1–4–2], unit: J, value: 10, range: [8, 24, 2]}
  - key: L_21
    symbol: "L′_{21}"
    name: [Робота над системою на шляху 2–1, Work done on the system along 2–1]
    unit: J
    value: 20
    formula: (L_132 + L_142) / 2
  - {key: dU_14, symbol: U_4 − U_1, name: [Різниця внутрішніх енергій, Difference of the internal energies], unit: J, value: 40, range: [25, 70, 5]}
steps:
  - key: dU
    symbol: U_2 − U_1
    name: [Зміна внутрішньої енергії від 1 до 2, Change of internal energy from 1 to 2]
    unit: J
    formula: Q_132 - L_132
    ask: optional
  - key: Q_142
    name: [Теплота на шляху 1–4–2, Heat along 1–4–2]
    unit: J
    formula: dU + L_142
    mistakes:
      - formula: Q_132
        hint: ["Теплота, як і робота, залежить від шляху.", "Heat, like work, depends on the path."]
  - key: Q_21
    symbol: "Q′_{21}"
    name: ["Теплота, віддана на шляху 2–1", Heat given out along 2–1]
    unit: J
    formula: dU + L_21
    mistakes:
      - formula: dU - L_21
        hint: ["Роботу виконують над системою: перевірте її знак.", "The work is done on the system: check its sign."]
  - {key: Q_14, name: [Теплота на ділянці 1–4, Heat along 1–4], unit: J, formula: dU_14 + L_142}
  - {key: Q_42, name: [Теплота на ділянці 4–2, Heat along 4–2], unit: J, formula: Q_142 - Q_14, alternatives: [dU - dU_14]}
checks: ["near(Q_132 - Q_21, L_132 - L_21)", "near(Q_42 + dU_14, dU)"]
examples:
  - printed: {Q_142: "60", Q_21: "70", Q_14: "50", Q_42: "10"}
