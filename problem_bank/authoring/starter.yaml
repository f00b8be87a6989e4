#uk Рядок, що починається з #, — коментар. Текст записують як [українською, англійською] або одним рядком.
#en A line that starts with # is a comment. A text is [Ukrainian, English], or one string for both.
#uk Текст із комою чи двокрапкою беріть у лапки.
#en Put quotes round a text that has a comma or a colon.
title: [Втрати теплоти крізь стіну, Heat lost through a wall]
topic: conduction
source: {place: [Задача 1, Problem 1]}

#uk {delta} друкується як «δ = 380 мм», зі значенням із варіанта студента.
#en {delta} is printed as "δ = 380 mm", with the student's own value.
statement:
  - uk: Стіна має товщину {delta} і теплопровідність {lam}, а її поверхні — температури {t_1} і {t_2}.
    en: A wall has a thickness {delta} and a conductivity {lam}. Its faces are at {t_1} and {t_2}.
  - [Знайдіть густину теплового потоку., Find the heat flux.]

#uk Перший стовпець — номер варіанта, решта — ключі даних.
#en The first column numbers the variants, and the others are keys of the data.
#uk Щоб узяти таблицю з Excel, скористайтеся формою під редактором.
#en To take a table from a spreadsheet, use the form under the editor.
variants:
  scheme: row
  tables:
    - table:
        csv: |
          n;delta;t_2
          1;380;-20
          2;510;-22
          3;250;-12
          4;640;-25

#uk Величина без value береться з таблиці варіантів.
#en A datum with no value comes from the variant table.
given:
  - {key: delta, name: [Товщина, Thickness], unit: mm}
  - {key: lam, name: [Теплопровідність, Conductivity], unit: W/(m*K), value: 0.7}
  - {key: t_1, name: [Температура всередині, Inner temperature], unit: degC, value: 18}
  - {key: t_2, name: [Температура зовні, Outer temperature], unit: degC}

#uk У формулах усе в одиницях SI: delta надходить у метрах.
#en Inside a formula everything is in SI units: delta arrives in metres.
#uk Будуйте кожен крок на попередніх, як це робить студент: перевірка йде цим самим шляхом.
#en Build each step on the earlier ones, as a student would, since marking follows them.
steps:
  - key: R
    name: [Термічний опір, Thermal resistance]
    unit: m^2*K/W
    formula: delta / lam
  - key: q
    name: [Густина теплового потоку, Heat flux]
    unit: W/m^2
    formula: (t_1 - t_2) / R
    mistakes:
      - formula: (t_1 + t_2) / R
        hint: [Перевірте знаки температур., Check the signs of the temperatures.]

#uk Ці умови мають виконуватися в кожному варіанті.
#en Every variant must meet these.
checks: [q > 0]

#uk Приклад розв’язання точно так, як його надруковано. Аудит перевірить ці числа.
#en A worked example exactly as the book prints it. The audit checks its numbers.
examples:
  - variant: "1"
    printed: {R: "0,543", q: "70,0"}
