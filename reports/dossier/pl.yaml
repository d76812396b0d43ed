# The dossier's words. They are model-written.
decimal_mark: ','
closing_quote: ”
title: Sprawozdanie z badań
subtitle: System przejazdowy
number: Nr
issued: Data wydania
page: Strona
only_this_item: Wyniki dotyczą wyłącznie badanego obiektu.
virtual: 'STANOWISKO WIRTUALNE: to nie jest dowód odbioru'
spread: 'KILKA URZĄDZEŃ: żadne nie przeszło wszystkich testów'
incomplete: BADANIE NIEUKOŃCZONE
damaged: PIECZĘĆ NARUSZONA
conforms: Urządzenie spełnia wymagania {documents}
does_not_conform: Urządzenie nie spełnia wymagań {documents}
not_shown: Nie wykazano zgodności
no_evidence: Nie wykazano zgodności, bo ten przebieg nie jest jej dowodem
clause_counts: wymagań obowiązkowych {total}, w tym spełnionych {passed}, niespełnionych {failed}, niewykazanych {open}
virtual_text: Urządzenie i przyrządy były symulowane.
cycles_text: 'Ocenione cykle próby trwałości: {judged}. Bez wyniku pozytywnego: {failures}.'
confidence_text: 'Potwierdzają one najwyżej jedno uszkodzenie na {figure} cykli ({clause}) z poziomem ufności {percent}%.'
incomplete_text: Badanie zakończyło się przed ostatnim testem.
narrowed_text: Badanie objęło tylko część planu.
retested_text: 'Testy i czynności zaliczone dopiero po powtórzeniu: {count}.'
deviations_text: 'Zaakceptowane odstępstwa, które nie zmieniają oceny: {count}.'
waivers_text: 'Testy z wyłączoną regułą stałą: {count}.'
more_failures: 'Pozostałe niespełnione wymagania: {count}. Zob. rozdział 2.'
pass: Spełnia
fail: Nie spełnia
error: Błąd stanowiska
inconclusive: Bez rozstrzygnięcia
conditional_pass: Warunkowo spełnia
conditional_fail: Warunkowo nie spełnia
not_tested: Nie badano
not_applicable: Nie dotyczy
'yes': tak
'no': nie
none: Brak
not_recorded: Nie zapisano
clauses: Wymagania
tests: Testy
particulars: Obiekt, metoda i wyposażenie
customer: Klient
maker: Producent
type: Typ
on_bench: Stanowisko
serial: Numer seryjny
firmware: Oprogramowanie
condition: Stan przy przyjęciu
received: Data przyjęcia
crossing: Przejazd
equipment: Urządzenie
dates: Daty badań
place: Miejsce
conditions: Warunki
operator: Operator
witnesses: Świadkowie
documents: Dokumenty odniesienia
test_method: Metoda
outside_text: Urządzenie zarejestrowano poza stanowiskiem i oceniono ten zapis. Stanowisko nie zadawało wymuszeń ani nie sprawdzało połączeń.
method_text: 'Wymuszenia i usterki są zadawane na zaciskach urządzenia, a jego odpowiedzi są rejestrowane
  ze wspólnym zegarem i oceniane według każdego wymagania. Plan: {plans}.'
sampling: Pobieranie próbek
sampling_text: 'Nie pobierano: badano jedno dostarczone urządzenie.'
external: Dostawcy zewnętrzni
external_text: Wymaganie z metodą „dokument” opiera się na załączonym dokumencie, a nie na wykonanym tu
  badaniu.
decision_rule: Zasada podejmowania decyzji
rule_four_way: Stwierdzenie niebinarne (ILAC-G8:09/2019, 4.2.3) z pasmem ochronnym równym niepewności
  rozszerzonej U. Wynik bliższy granicy niż U spełnia lub nie spełnia jej warunkowo, a wymaganie pozostaje
  bez rozstrzygnięcia. Ryzyko błędnej akceptacji wyniku jest mniejsze niż 2,5%.
rule_guard_band: Stwierdzenie binarne z pasmem ochronnym równym niepewności rozszerzonej U (ILAC-G8:09/2019,
  4.2.2). Wynik spełnia wymaganie tylko wtedy, gdy mieści się w granicy z zapasem U. Ryzyko błędnej akceptacji
  wyniku jest mniejsze niż 2,5%.
rule_simple: Prosta akceptacja (ILAC-G8:09/2019, 4.2.1). Wynik spełnia wymaganie, gdy mieści się w granicy,
  niezależnie od niepewności. Ryzyko błędnej akceptacji wyniku na granicy sięga 50%.
runs: Przebiegi badań
run: Przebieg
started: Początek
plan_and_bench: Plan, stanowisko i opcje
bench_time: Czas badania
instruments: Przyrządy
role: Rola
identity: Identyfikacja podana przez przyrząd
calibration_due: Wzorcowanie ważne do
certificate: Świadectwo
software: Oprogramowanie stanowiska
exceptions: Niezgodności, odstępstwa i powtórzenia
exceptions_intro: Odstępstwo oznacza, że ktoś zaakceptował niezgodność; ocena się nie zmienia. Numery
  T odsyłają do wyników w rozdziale 6.
deviation_text: 'Odstępstwo; akceptacja: {by}, {on}. Uzasadnienie: {reason}'
deviation_mark: odstępstwo
retest_mark: po powtórzeniu
before_retest: wynik negatywny w przebiegu {run}
more_tests: 'Pozostałe testy z wynikiem negatywnym: {count}.'
repaired_text: Wymaganie początkowo nie było spełnione, a po powtórzeniu badania jest spełnione.
other_attempt: Próba w przebiegu
counted_attempt: Próba rozstrzygająca, w przebiegu
untested: Czego nie zbadano
reason: Przyczyna
why_unanswered: Operator nie podał wyniku oględzin ani dokumentu.
why_no_test: Przebieg nie objął jego testów albo objął tylko część.
why_sources: Wynika z innych wymagań, których spełnienia nie wykazano.
why_left_out: 'Przebieg nie objął tych jego testów albo objął tylko część ich przypadków: {names}.'
why_unread: 'Żaden test nie sprawdził tych jego granic: {names}.'
why_unseen: 'Sprawdzenie wymaga, aby wyjście pozostało w spoczynku, a w tym przebiegu ani razu ono nie zadziałało: {names}.'
why_unwired: 'Na stanowisku brakuje połączeń, których wymagają reguły stałe: {names}.'
why_never_arose: 'Nie wystąpiła sytuacja, której dotyczy reguła: {names}.'
why_beyond: 'Wartość deklarowana przez producenta wykracza poza dopuszczalny zakres: {names}.'
why_demands: 'Nie wykazano tych części wymagania: {names}.'
note: Uwaga
declared: Wartości deklarowane przez producenta
declared_intro: Dokumenty pozostawiają te wartości producentowi. Każda ma zakres, poza którym związane z nią
  wymagania traciłyby sens. Zakresy pochodzą z katalogu, a nie z norm. Wartość spoza zakresu nie pozwala uznać
  wymagania za spełnione.
figure: Wielkość
declared_value: Deklaracja
bound: Zakres i uzasadnienie
resting: Oceny, które od niej zależą
beyond: poza zakresem
no_bound: Nie określono zakresu.
matrix: Macierz zgodności
matrix_intro: Wymagania podano w streszczeniu; obowiązuje tekst dokumentu. Podstawą są testy (T) z rozdziału
  6 albo wymagania (→), z których wynika ocena.
clause: Punkt
requirement: Wymaganie
method: Metoda
basis: Podstawa
verdict: Ocena
uncertainty: Budżet niepewności
uncertainty_intro: Dla każdego źródła przyjęto rozkład prostokątny. Składowe sumuje się geometrycznie
  i rozszerza współczynnikiem k = 2, co daje prawdopodobieństwo rozszerzenia około 95%. Tabela podaje
  najmniej pewny wynik każdego rodzaju; dziennik zawiera budżety wszystkich.
kind: Rodzaj wyniku
source: Źródło
standard_uncertainty: Standardowa, u
expanded_uncertainty: Rozszerzona, U
readings: Wyniki pomiarów
readings_intro: Na wykresie pasek jest wypełniony, gdy sygnał jest aktywny, a numerowana klamra wskazuje
  miejsce pomiaru. Zapas to odległość wyniku od granicy. † oznacza granicę zadeklarowaną przez producenta
  tam, gdzie dokument nie podaje wartości. Poniższe reguły stałe oceniano w każdym zapisie; przy teście
  widać je tylko wtedy, gdy nie zostały zachowane.
standing_rule: Reguła stała
allowed: 'Wyjątki:'
waived: 'Regułę stałą „{rule}” wyłączono: {reason}'
check: Sprawdzenie
reading: Wynik
limit: Granica
margin: Zapas
no_reading: brak wyniku
no_breach: bez naruszenia
attachment: Załącznik
lost_file: brak pliku
lost_recording: Zapis zaginął lub jest uszkodzony, więc nie ma wykresu.
inputs: Pliki wejściowe
inputs_intro: Folder przebiegu zawiera kopię każdego z nich oraz surowe zapisy. Polecenie rig verify sprawdza
  je i ponownie oblicza każdy wynik.
file: Plik
signatures: Podpisy
closing: Wyniki dotyczą wyłącznie badanego obiektu. Bez pisemnej zgody laboratorium sprawozdanie wolno
  powielać tylko w całości.
tested_by: Badanie wykonał(a)
witnessed_by: Świadek
authorised_by: Autoryzował(a)
name: Imię i nazwisko
date: Data
signature: Podpis
end: Koniec sprawozdania
inspection: Kontrola
unit: Urządzenie
maintainer: Jednostka utrzymująca urządzenia srk
row_number: Lp.
activity: Opis czynności
remarks: Uwagi
position: Stanowisko
allowed_value: dopuszczalne
tried_by_rig: Sprawdzono automatycznie.
form_key: Kreska nie oznacza ani OK, ani NOK. † oznacza granicę zadeklarowaną przez producenta.
recommendations_text: 'Niespełnione zalecenia, które nie zmieniają oceny: {count}.'
methods:
  test: badanie
  inspection: oględziny
  analysis: analiza
  document: dokument
  none: brak
obligations:
  informative: informacyjne
  must: obowiązkowe
  recommended: zalecane
  permitted: dopuszczalne
kinds:
  phase: Świecenie jednego światła bez drugiego
  emission: Poziom w paśmie częstotliwości
  delay: Czas między dwoma zboczami
  scope_delay: Czas, z oscyloskopu
  holds: Czas naruszenia stanu
  flash_rate: Częstość błysków lub uderzeń
  alternation: Nakładanie się dwóch świateł
  level: Poziom analogowy
  charge: Ładunek
  observed: Wartość z przyrządu, z portu lub od operatora
  supplied: Wartość podana przez test
sources:
  input accuracy: dokładność wejścia
  spectral method: metoda widmowa
  probe accuracy: dokładność sondy
  sample period: okres próbkowania
  timebase: podstawa czasu
  channel delay: opóźnienie toru
  debounce: drgania styków
  voltage accuracy: dokładność pomiaru napięcia
  current accuracy: dokładność pomiaru prądu
  ripple: tętnienia
  resolution: rozdzielczość lub wartość podana
mandatory_clauses: Wymagania obowiązkowe
count_total: Razem
count_passed: Spełnione
count_failed: Niespełnione
count_not_shown: Niewykazane
operator_steps: Czynności operatora
corrections: Poprawione odpowiedzi
corrections_text: 'Poprawki odpowiedzi operatora: {count}. Zob. rozdział 2.'
corrections_intro: Ocena opiera się na ostatniej odpowiedzi. Dziennik zachowuje wszystkie.
correction_mark: odpowiedź poprawiona
earlier_answer: Wcześniejsza odpowiedź
later_answer: Po zmianie
given_at: Udzielono
changed_at: Zmieniono
taken_back: Odpowiedź wycofano.
origins_text: 'Czynności operatora oparte na dokumencie z innego badania tego typu: {count}.'
origin_text: 'Ten dokument typu przejęto z przebiegu {run} (urządzenie: {unit}), w którym przedstawiono
  go dnia {on}.'
no_serial: bez numeru seryjnego
operator_said: 'operator: {answer}'
operator_declined: 'operator: {answer}, więc z tego dopuszczenia się nie korzysta'
needs: 'wymagane: {limit}'
derived_from: stanowisko wygenerowane dla
axis_test: sekundy od początku testu
axis_scope: sekundy od wyzwolenia oscyloskopu
watched_for: obserwacja przez {time}
from_to: od {low} do {high}
curve_key: 'Linia niebieska: pomiar. Czarna: granica.'
mask_key: 'Linia czarna: granica, o ile istnieje. Słupki: poziom trwały; pomarańczowe bez rozstrzygnięcia.
  Linia niebieska: szczyty widma, także chwilowe.'
no_band: Nie udało się odczytać żadnego pasma.
worst_margin: 'Najmniejszy zapas: {margin} dB, przy {band} ({reading}; {limit}).'
units:
  cycles: cykli
  ohm: Ω
roles:
  supply: zasilacz
  generator: generator
  scope: oscyloskop
  meter: miernik
  ac_source: źródło napięcia przemiennego
  remote: urządzenie zdalnej kontroli
options:
  -k: 'Testy wybrano według nazwy: „{value}”.'
  -m: 'Testy wybrano według znacznika: „{value}”.'
  --deselect: 'Pominięto: „{value}”.'
  --clause: Wybrano punkt {value}.
  --retest: Powtórzenie przebiegu {value}.
  --shuffle: Losowa kolejność testów, ziarno {value}.
  --controller: 'Program w miejscu sterownika: „{value}”.'
  --defect: 'Wada wprowadzona do urządzenia wirtualnego: „{value}”.'
  --awkward: Przyrządy wirtualne w najmniej korzystnym wariancie.
  --set: 'Zmieniony parametr urządzenia wirtualnego: „{value}”.'
checklist: Lista kontrolna
checklist_intro: Podaj numer seryjny urządzenia i wypełnij trzy ostatnie kolumny. Każdy odczyt podaj z jednostką. Nazwy plików oddziel średnikiem.
column_place: Miejsce
column_key: Klucz
column_question: Co sprawdzić
column_how: Jak odpowiedzieć
column_answer: Odpowiedź
column_note: Uwaga
column_files: Pliki
how_confirm: Odpowiedz „tak”, jeśli tak jest, a „nie”, jeśli tak nie jest.
how_choose: 'Wybierz jedno: {options}.'
how_reading: 'Podaj odczyt z jednostką. Wymagane: {limit}.'
how_attach: Ta czynność wymaga załączenia pliku.
how_used: Odpowiedz „tak”, jeśli urządzenie z tego korzysta, a „nie”, jeśli nie korzysta.
how_permits: Odpowiedz „nie”, jeśli urządzenie z tego nie korzysta.
