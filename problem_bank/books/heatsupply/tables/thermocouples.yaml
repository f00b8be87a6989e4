title: ["Термо-ЕРС термопар, холодний спай за 0 °C", "Thermocouple e.m.f., cold junction at 0 °C"]
place: [Додаток 2, Appendix 2]
columns:
  t: {unit: degC}
  T: {symbol: [МКН (T), Cu–constantan (T)], unit: mV}
  J: {symbol: [ЖКН (J), Fe–constantan (J)], unit: mV}
  E: {symbol: [ХК (E), chromel–copel (E)], unit: mV}
  K: {symbol: [ХА (K), chromel–alumel (K)], unit: mV}
  C: {symbol: [ВР 5/20 (C), W–Re 5/20 (C)], unit: mV}
  WRe: {symbol: [ВР 10/20, W–Re 10/20], unit: mV}
  S: {symbol: [ПР 10/0 (S), Pt–Rh 10/0 (S)], unit: mV}
  R: {symbol: [ПР 13/0 (R), Pt–Rh 13/0 (R)], unit: mV}
  B: {symbol: [ПР 30/6 (B), Pt–Rh 30/6 (B)], unit: mV}
corrections:
  - column: B
    row: "500"
    value: "1,241"
    reason: ["Термо-ЕРС зростає з температурою, а сусідні рядки мають 0,786 і 1,791 мВ.", "The e.m.f. rises with temperature, and the rows on either side have 0.786 and 1.791 mV."]
