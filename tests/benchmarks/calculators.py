"""How long a calculation takes, with its working typeset, as it does after each key."""

import time

from app.calculator.catalogue import calculators
from app.calculator.editing import with_texts
from app.calculator.outcome import work_out
from app.formulas.wrapping import typeset
from engine.maintenance.inspection import inspection_times
from models.calculator.records import Calculation
from models.project.project import Project


def milliseconds(name, texts):
    calculation, times = with_texts(Calculation(name="", calculator=name), texts), []
    for _repeat in range(4):
        inspection_times.cache_clear()
        start = time.perf_counter()
        for step in work_out(Project(), calculation).sheet.steps:
            typeset(step, 580, 18)
        times.append(1000 * (time.perf_counter() - start))
    # The first includes importing SciPy.
    return max(times[1:])


def main():
    for name, calculator in calculators().items():
        for option in calculator.choice.options if calculator.choice else [""]:
            texts = {spec.key: option if spec.options else spec.example for spec in calculator.inputs}
            print(f"{milliseconds(name, texts):7.1f} ms  {name} {option}")
    many = "; ".join(str(100 + number) for number in range(1000))
    print(f"{milliseconds('life-fit', {'failures': many}):7.1f} ms  life-fit, 1,000 failures")


if __name__ == "__main__":
    main()
