constants:
  - what: ['Коефіцієнт a_0 рівняння тиску насичення, перевірений за нормальною точкою кипіння', 'The coefficient a_0
        of the saturation-pressure equation, checked at the normal boiling point']
    place: [Задача 1.6 №6, Problem 1.6 no. 6]
    formula: ln(0.101325) + 7.821541 / 0.37315 - 10.28003 * 0.37315 + 11.48776 * ln(373.15)
    printed: 82,86568
