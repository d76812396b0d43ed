# The dossier's words. They are model-written.
decimal_mark: ','
closing_quote: “
title: Protokol o zkoušce
subtitle: Přejezdové zabezpečovací zařízení
number: Č.
issued: Datum vydání
page: Strana
only_this_item: Výsledky se týkají pouze zkoušeného předmětu.
virtual: 'VIRTUÁLNÍ STANOVIŠTĚ: není důkazem pro přejímku'
spread: 'VÍCE ZAŘÍZENÍ: žádné neprošlo všemi testy'
incomplete: NEDOKONČENÁ ZKOUŠKA
damaged: PEČEŤ PORUŠENA
conforms: Zařízení splňuje požadavky {documents}
does_not_conform: Zařízení nesplňuje požadavky {documents}
not_shown: Shoda nebyla prokázána
no_evidence: Shoda nebyla prokázána, protože tento běh není jejím důkazem
clause_counts: povinných požadavků {total}, z toho splněno {passed}, nesplněno {failed}, neprokázáno {open}
virtual_text: Zařízení i přístroje byly simulovány.
cycles_text: 'Vyhodnocené cykly zkoušky životnosti: {judged}. Nevyhovělo: {failures}.'
confidence_text: 'Dokládají nejvýše jednu poruchu na {figure} cyklů ({clause}) s konfidenční úrovní {percent} %.'
incomplete_text: Zkouška skončila před posledním testem.
narrowed_text: Zkouška zahrnula jen část plánu.
retested_text: 'Testy a úkony, které vyhověly až při opakování: {count}.'
deviations_text: 'Přijaté odchylky, které nemění hodnocení: {count}.'
waivers_text: 'Testy s vypnutým trvalým pravidlem: {count}.'
more_failures: 'Další nesplněné požadavky: {count}. Viz kapitolu 2.'
pass: Vyhovuje
fail: Nevyhovuje
error: Chyba stanoviště
inconclusive: Nerozhodnuto
conditional_pass: Podmíněně vyhovuje
conditional_fail: Podmíněně nevyhovuje
not_tested: Nezkoušeno
not_applicable: Neuplatní se
'yes': ano
'no': ne
none: Žádné
not_recorded: Nezaznamenáno
clauses: Požadavky
tests: Testy
particulars: Předmět, metoda a vybavení
customer: Zákazník
maker: Výrobce
type: Typ
on_bench: Stanoviště
serial: Výrobní číslo
firmware: Firmware
condition: Stav při převzetí
received: Datum převzetí
crossing: Přejezd
equipment: Zařízení
dates: Data zkoušek
place: Místo
conditions: Podmínky
operator: Obsluha
witnesses: Svědci
documents: Předpisy
test_method: Metoda
outside_text: Zařízení bylo zaznamenáno mimo stanoviště a posuzuje se tento záznam. Stanoviště nezadávalo podněty ani neověřovalo zapojení.
method_text: 'Podněty a poruchy se přivádějí na svorky zařízení; jeho odezvy se zaznamenávají se společnými
  hodinami a posuzují podle každého požadavku. Plán: {plans}.'
sampling: Vzorkování
sampling_text: 'Neprovádělo se: zkoušeno jedno dodané zařízení.'
external: Externí poskytovatelé
external_text: Požadavek s metodou „dokument“ se opírá o přiložený dokument, nikoli o zde provedenou zkoušku.
decision_rule: Rozhodovací pravidlo
rule_four_way: Nebinární výrok (ILAC-G8:09/2019, 4.2.3) s ochranným pásmem rovným rozšířené nejistotě
  U. Výsledek bližší mezi než U vyhovuje nebo nevyhovuje podmíněně a požadavek zůstává nerozhodnut. Riziko
  chybného přijetí výsledku je menší než 2,5 %.
rule_guard_band: Binární výrok s ochranným pásmem rovným rozšířené nejistotě U (ILAC-G8:09/2019, 4.2.2).
  Výsledek vyhovuje, jen pokud leží uvnitř meze s rezervou U. Riziko chybného přijetí výsledku je menší
  než 2,5 %.
rule_simple: Jednoduché přijetí (ILAC-G8:09/2019, 4.2.1). Výsledek vyhovuje, pokud leží uvnitř meze, bez
  ohledu na nejistotu. Riziko chybného přijetí výsledku na mezi je až 50 %.
runs: Běhy zkoušek
run: Běh
started: Začátek
plan_and_bench: Plán, stanoviště a volby
bench_time: Doba zkoušky
instruments: Přístroje
role: Úloha
identity: Identifikace udaná přístrojem
calibration_due: Kalibrace platí do
certificate: Kalibrační list
software: Programové vybavení
exceptions: Neshody, odchylky a opakování
exceptions_intro: Odchylka znamená, že někdo neshodu přijal; hodnocení se nemění. Čísla T odkazují na
  výsledky v kapitole 6.
deviation_text: 'Odchylka; přijetí: {by}, {on}. Zdůvodnění: {reason}'
deviation_mark: odchylka
retest_mark: po opakování
before_retest: nevyhověl v běhu {run}
more_tests: 'Další nevyhovující testy: {count}.'
repaired_text: Požadavek zpočátku nebyl splněn a po opakování zkoušky splněn je.
other_attempt: Pokus v běhu
counted_attempt: Rozhodující pokus, v běhu
untested: Co nebylo vyzkoušeno
reason: Důvod
why_unanswered: Obsluha nezadala výsledek prohlídky ani dokument.
why_no_test: Běh nezahrnul jeho testy, nebo jen jejich část.
why_sources: Vyplývá z jiných požadavků, jejichž splnění nebylo prokázáno.
why_left_out: 'Běh nezahrnul tyto jeho testy, nebo jen část jejich případů: {names}.'
why_unread: 'Žádný test neověřil tyto jeho meze: {names}.'
why_unseen: 'Kontrola požaduje, aby výstup zůstal v klidu, a v tomto běhu nebyl ani jednou v činnosti: {names}.'
why_unwired: 'Na stanovišti chybějí vodiče, které trvalá pravidla potřebují: {names}.'
why_never_arose: 'Nenastala situace, které se týká pravidlo: {names}.'
why_beyond: 'Hodnota deklarovaná výrobcem leží mimo přípustný rozsah: {names}.'
why_demands: 'Tyto části požadavku nebyly prokázány: {names}.'
note: Poznámka
declared: Hodnoty deklarované výrobcem
declared_intro: Předpisy ponechávají tyto hodnoty výrobci. Každá má rozsah, mimo který by její požadavky ztratily
  smysl. Rozsahy pocházejí z katalogu, nikoli z norem. S hodnotou mimo rozsah nemůže žádný požadavek vyhovět.
figure: Veličina
declared_value: Deklarováno
bound: Rozsah a jeho důvod
resting: Hodnocení, která na ní závisejí
beyond: mimo rozsah
no_bound: Rozsah není stanoven.
matrix: Matice shody
matrix_intro: Požadavky jsou shrnuty; rozhoduje text předpisu.
  Podkladem jsou testy (T) z kapitoly 6 nebo požadavky (→), z nichž hodnocení vyplývá.
clause: Článek
requirement: Požadavek
method: Metoda
basis: Podklad
verdict: Hodnocení
uncertainty: Rozpočet nejistoty
uncertainty_intro: U každého zdroje se předpokládá rovnoměrné rozdělení. Složky se slučují odmocninou
  ze součtu čtverců a rozšiřují koeficientem k = 2, což odpovídá pokrytí asi 95 %. Tabulka uvádí nejméně
  jistý výsledek každého druhu; deník obsahuje rozpočty všech.
kind: Druh výsledku
source: Zdroj
standard_uncertainty: Standardní, u
expanded_uncertainty: Rozšířená, U
readings: Výsledky měření
readings_intro: V diagramu je pruh vyplněn, když je signál aktivní, a číslovaná svorka ukazuje místo měření.
  Rezerva je vzdálenost výsledku od meze. † značí mez deklarovanou výrobcem tam, kde předpis hodnotu neuvádí.
  Níže uvedená trvalá pravidla se posuzovala v každém záznamu; u testu jsou uvedena, jen pokud nebyla
  dodržena.
standing_rule: Trvalé pravidlo
allowed: 'Výjimky:'
waived: 'Trvalé pravidlo „{rule}“ bylo vypnuto: {reason}'
check: Kontrola
reading: Výsledek
limit: Mez
margin: Rezerva
no_reading: bez výsledku
no_breach: bez porušení
attachment: Příloha
lost_file: soubor chybí
lost_recording: Záznam chybí nebo je poškozen, proto zde není diagram.
inputs: Vstupní soubory
inputs_intro: Složka běhu obsahuje kopii každého z nich i nezpracované záznamy. Příkaz rig verify je ověří
  a znovu vyhodnotí každý výsledek.
file: Soubor
signatures: Podpisy
closing: Výsledky se týkají pouze zkoušeného předmětu. Bez písemného souhlasu laboratoře se protokol smí
  reprodukovat jen celý.
tested_by: Zkoušel(a)
witnessed_by: Svědek
authorised_by: Schválil(a)
name: Jméno
date: Datum
signature: Podpis
end: Konec protokolu
inspection: Kontrola
unit: Zařízení
maintainer: Udržující jednotka
row_number: Č.
activity: Popis činnosti
remarks: Poznámky
position: Funkce
allowed_value: dovoleno
tried_by_rig: Ověřeno automaticky.
form_key: Pomlčka neznamená OK ani NOK. † označuje mez deklarovanou výrobcem.
recommendations_text: 'Nesplněná doporučení, která nemění hodnocení: {count}.'
methods:
  test: zkouška
  inspection: prohlídka
  analysis: analýza
  document: dokument
  none: žádná
obligations:
  informative: informativní
  must: povinné
  recommended: doporučené
  permitted: přípustné
kinds:
  phase: Svícení jednoho světla bez druhého
  emission: Úroveň v kmitočtovém pásmu
  delay: Doba mezi dvěma hranami
  scope_delay: Doba, z osciloskopu
  holds: Doba porušení stavu
  flash_rate: Četnost záblesků nebo úderů
  alternation: Překrytí dvou světel
  level: Analogová úroveň
  charge: Náboj
  observed: Hodnota z přístroje, z rozhraní nebo od obsluhy
  supplied: Hodnota dodaná testem
sources:
  input accuracy: přesnost vstupu
  spectral method: spektrální metoda
  probe accuracy: přesnost sondy
  sample period: perioda vzorkování
  timebase: časová základna
  channel delay: zpoždění kanálu
  debounce: zákmity kontaktů
  voltage accuracy: přesnost měření napětí
  current accuracy: přesnost měření proudu
  ripple: zvlnění
  resolution: rozlišení nebo udaná hodnota
mandatory_clauses: Povinné požadavky
count_total: Celkem
count_passed: Splněno
count_failed: Nesplněno
count_not_shown: Neprokázáno
operator_steps: Úkony obsluhy
corrections: Opravené odpovědi
corrections_text: 'Opravy odpovědí obsluhy: {count}. Viz kapitolu 2.'
corrections_intro: Hodnocení vychází z poslední odpovědi. Deník uchovává všechny.
correction_mark: odpověď opravena
earlier_answer: Dřívější odpověď
later_answer: Po změně
given_at: Zadáno
changed_at: Změněno
taken_back: Odpověď byla vzata zpět.
origins_text: 'Úkony obsluhy opřené o dokument z jiné zkoušky téhož typu: {count}.'
origin_text: 'Tento dokument typu byl převzat z běhu {run} (zařízení: {unit}), v němž byl předložen dne
  {on}.'
no_serial: bez výrobního čísla
operator_said: 'obsluha: {answer}'
operator_declined: 'obsluha: {answer}, takže se tato možnost nevyužívá'
needs: 'požadováno: {limit}'
derived_from: stanoviště odvozené z
axis_test: sekundy od začátku testu
axis_scope: sekundy od spuštění osciloskopu
watched_for: sledováno po dobu {time}
from_to: '{low} až {high}'
curve_key: 'Modře: naměřeno. Černě: mez.'
mask_key: 'Černě: mez, je-li stanovena. Sloupce: trvající úroveň; oranžově nerozhodnuto. Modře: špičky
  spektra, i krátkodobé.'
no_band: Žádné pásmo nebylo možné vyhodnotit.
worst_margin: 'Nejmenší rezerva: {margin} dB, při {band} ({reading}; {limit}).'
units:
  cycles: cyklů
  ohm: Ω
roles:
  supply: zdroj
  generator: generátor
  scope: osciloskop
  meter: multimetr
  ac_source: zdroj střídavého napětí
  remote: zařízení dálkové kontroly
options:
  -k: 'Testy vybrány podle názvu: „{value}“.'
  -m: 'Testy vybrány podle značky: „{value}“.'
  --deselect: 'Vynecháno: „{value}“.'
  --clause: Vybrán článek {value}.
  --retest: Opakování běhu {value}.
  --shuffle: Náhodné pořadí testů, počáteční hodnota {value}.
  --controller: 'Program namísto řídicí jednotky: „{value}“.'
  --defect: 'Vada vložená do virtuálního zařízení: „{value}“.'
  --awkward: Virtuální přístroje v nejméně příznivé variantě.
  --set: 'Změněný parametr virtuálního zařízení: „{value}“.'
checklist: Kontrolní seznam
checklist_intro: Uveďte výrobní číslo zařízení a vyplňte poslední tři sloupce. Každou hodnotu uveďte s jednotkou. Názvy souborů oddělte středníkem.
column_place: Místo
column_key: Klíč
column_question: Co zkontrolovat
column_how: Jak odpovědět
column_answer: Odpověď
column_note: Poznámka
column_files: Soubory
how_confirm: Odpovězte „ano“, pokud to platí, a „ne“, pokud to neplatí.
how_choose: 'Vyberte jednu možnost: {options}.'
how_reading: 'Uveďte hodnotu s jednotkou. Požadováno: {limit}.'
how_attach: K tomuto kroku je třeba přiložit soubor.
how_used: Odpovězte „ano“, pokud to zařízení využívá, a „ne“, pokud to nevyužívá.
how_permits: Odpovězte „ne“, pokud to zařízení nevyužívá.
