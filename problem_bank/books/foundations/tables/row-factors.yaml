title: [Зниження тепловіддачі на нижніх рядах труб, How condensation weakens on the lower rows of tubes]
place: ["Додаток, таблиця 4", "Appendix, table 4"]
columns:
  row: {symbol: [Ряд, Row]}
  inline: {symbol: [коридорний пучок, in-line bank]}
  staggered: {symbol: [шаховий пучок, staggered bank]}
