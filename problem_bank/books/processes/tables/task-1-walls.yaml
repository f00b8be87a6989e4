title: [Дані до задачі 1, Data for problem 1]
place: [Таблиця 1, Table 1]
