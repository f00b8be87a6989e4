title: ["Вогнетриви і теплоізоляція, λ = λ_0 + B·t", "Refractories and insulation, λ = λ_0 + B·t"]
place: [Таблиця Д1, Table D1]
columns:
  brick: {symbol: [Цегла, Brick]}
  rho: {symbol: ρ, unit: kg/m^3}
  t_limit: {symbol: ["t_доп, від", "t_max, from"], unit: degC}
  t_limit_upper: {symbol: ["t_доп, до", "t_max, to"], unit: degC}
  lam_0: {symbol: λ_0, unit: W/(m*K)}
  slope: {symbol: B, unit: W/(m*K^2)}
