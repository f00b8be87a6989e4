title: [Реперні точки шкали МПТШ-68, Fixed points of the IPTS-68 scale]
place: [Таблиця 1.1, Table 1.1]
columns:
  point: {symbol: [Точка, Point]}
  T: {unit: K}
  t: {unit: degC}
identities: [T == kelvin(t)]
