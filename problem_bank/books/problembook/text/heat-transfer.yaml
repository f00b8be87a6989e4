constants:
  - place: [Задача 2.4 №2, Problem 2.4 no. 2]
    what: ["Коефіцієнт випромінювання абсолютно чорного тіла, Вт/(м²·К⁴)", "The black body's radiation coefficient, W/(m²·K⁴)"]
    formula: 2 * pi ** 5 * 1.380649e-23 ** 4 / (15 * 6.62607015e-34 ** 3 * 299792458 ** 2) * 100 ** 4
    printed: "5,67"
  - place: [Задача 2.5 №4, Problem 2.5 no. 4]
    what: ["Теплоємність води, кДж/(кг·К)", "The heat capacity of water, kJ/(kg·K)"]
    formula: saturated_at("Water", "cp", 15) / 1000
    printed: "4,187"
notes:
  - place: [Задача 2.3 №1, Problem 2.3 no. 1]
    problems: [problembook/pipe-free-convection, problembook/rectangular-duct, problembook/triangular-duct]
    text:
      uk: Розв’язок відсилає до таблиць повітря в додатках, яких у задачнику немає. Властивості повітря подано в умовах.
      en: >-
        The solution points to tables of air in appendices that the book does not have. The sheets give the air's
        properties.
