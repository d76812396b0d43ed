# The messages that the console shows. The translations are model-written.
format: 1
kind: translations
phrases:
  "The process that had the bench ended unexpectedly ({n}).": {pl: "Proces sterujący stanowiskiem zakończył się nieoczekiwanie ({n}).", cs: "Proces, který řídil stanoviště, neočekávaně skončil ({n})."}
  "rig safe gave no answer": {pl: "polecenie rig safe nie odpowiedziało", cs: "příkaz rig safe neodpověděl"}
  "That is too long.": {pl: "Tekst jest za długi.", cs: "Text je příliš dlouhý."}
  "The run is still going on. Wait for its end.": {pl: "Badanie jeszcze trwa. Poczekaj na jego koniec.", cs: "Zkouška ještě probíhá. Počkejte na její konec."}
  "The file is over 200 MB.": {pl: "Plik ma ponad 200 MB.", cs: "Soubor je větší než 200 MB."}
  "There is no such run, test or file.": {pl: "Nie ma takiego badania, testu ani pliku.", cs: "Taková zkouška, test ani soubor neexistuje."}
  "This run is signed, so its answers cannot be changed.": {pl: "To badanie jest podpisane, więc nie można zmienić jego odpowiedzi.", cs: "Tato zkouška je podepsána, a proto její odpovědi nelze změnit."}
  "This run has been retested. Go on with the checklist of run {typed}.": {pl: "To badanie zostało powtórzone. Wypełniaj dalej listę kontrolną badania {typed}.", cs: "Tato zkouška byla zopakována. Pokračujte v kontrolním seznamu zkoušky {typed}."}
  "the console has ended": {pl: "konsola zakończyła pracę", cs: "konzole skončila"}
  "the console was ended": {pl: "konsolę zamknięto", cs: "konzole byla ukončena"}
  "the page has gone away": {pl: "utracono łączność ze stroną", cs: "spojení se stránkou bylo ztraceno"}
  "the stop button was pressed": {pl: "naciśnięto przycisk STOP", cs: "bylo stisknuto tlačítko STOP"}
  'This bench has no relay "{typed}".': {pl: "To stanowisko nie ma przekaźnika „{typed}”.", cs: "Toto stanoviště nemá relé „{typed}“."}
  '"{typed}" is no button.': {pl: "„{typed}” nie jest przyciskiem.", cs: "„{typed}“ není tlačítko."}
  'There is no {id} "{typed}". Reload the page.': {pl: "Nie ma pozycji „{typed}” ({id}). Odśwież stronę.", cs: "Položka „{typed}“ ({id}) neexistuje. Načtěte stránku znovu."}
  "Choose a bench, or the virtual one.": {pl: "Wybierz stanowisko albo zaznacz stanowisko wirtualne.", cs: "Vyberte stanoviště, nebo zvolte virtuální."}
  "This run is signed, so its reports cannot be made again.": {pl: "To badanie jest podpisane, więc nie można ponownie utworzyć jego dokumentów.", cs: "Tato zkouška je podepsána, a proto její dokumenty nelze vytvořit znovu."}
  "The report took too long. Make it with rig report.": {pl: "Tworzenie dokumentu trwało za długo. Utwórz go poleceniem rig report.", cs: "Vytváření dokumentu trvalo příliš dlouho. Vytvořte jej příkazem rig report."}
  "The report was not made.": {pl: "Dokument nie został utworzony.", cs: "Dokument nebyl vytvořen."}
  "The console is busy. Stop what it is doing, or wait for its end.": {pl: "Konsola jest zajęta. Zatrzymaj bieżącą pracę albo poczekaj na jej koniec.", cs: "Konzole je zaneprázdněna. Zastavte probíhající činnost, nebo počkejte na její konec."}
  "Start the console with another --runs.": {pl: "Uruchom konsolę z inną opcją --runs.", cs: "Spusťte konzoli s jinou volbou --runs."}
  "Manual mode is not on.": {pl: "Tryb ręczny nie jest włączony.", cs: "Ruční režim není zapnut."}
  'There is no train "{typed}".': {pl: "Nie ma pociągu „{typed}”.", cs: "Vlak „{typed}“ neexistuje."}
  "That question is no longer open.": {pl: "To pytanie nie jest już aktualne.", cs: "Tato otázka již není aktuální."}
  "Choose a file, or skip the question.": {pl: "Wybierz plik albo pomiń pytanie.", cs: "Vyberte soubor, nebo otázku přeskočte."}
  "A file has not arrived. Choose it again.": {pl: "Plik nie dotarł. Wybierz go ponownie.", cs: "Soubor nedorazil. Vyberte jej znovu."}
  # Retests, and documents of the type
  "The passes of run {id} still count.": {pl: "Wyniki pozytywne badania {id} pozostają ważne.", cs: "Vyhovující výsledky zkoušky {id} zůstávají v platnosti."}
  "{a}, so the passes of run {id} no longer count. The whole plan runs again.": {pl: "{a}, więc wyniki pozytywne badania {id} nie są już ważne. Cały plan zostaje wykonany ponownie.", cs: "{a}, a proto vyhovující výsledky zkoušky {id} již neplatí. Celý plán se provede znovu."}
  'The firmware has changed from "{typed1}" to "{typed2}"': {pl: "Oprogramowanie zmieniło się z „{typed1}” na „{typed2}”", cs: "Firmware se změnil z „{typed1}“ na „{typed2}“"}
  "The earlier run does not record its firmware": {pl: "We wcześniejszym badaniu nie zapisano wersji oprogramowania", cs: "V dřívější zkoušce není zaznamenána verze firmwaru"}
  "A repair may have changed the firmware. Read its version from the unit, and give it with --firmware.": {pl: "Naprawa mogła zmienić oprogramowanie. Odczytaj jego wersję z urządzenia i podaj ją.", cs: "Oprava mohla změnit firmware. Zjistěte jeho verzi ze zařízení a zadejte ji."}
  "The passes of run {id} do not count for this run. Changed since then: {text}. Put that back, or start a new run.": {pl: "Wyniki pozytywne badania {id} nie są ważne dla tego badania. Od tamtej pory zmieniono: {text}. Przywróć poprzedni stan albo rozpocznij nowe badanie.", cs: "Vyhovující výsledky zkoušky {id} pro tuto zkoušku neplatí. Od té doby se změnilo: {text}. Vraťte to zpět, nebo začněte novou zkoušku."}
  "Every test and step has passed, so nothing is left to retest.": {pl: "Wszystkie testy i czynności są zaliczone, więc nie ma czego powtarzać.", cs: "Všechny testy a kroky vyhověly, takže není co opakovat."}
  "Documents of the type that are taken from {typed}: {n}.": {pl: "Dokumenty typu pobrane z {typed}: {n}.", cs: "Dokumenty typu převzaté z {typed}: {n}."}
  "--documents-from: {typed} has no seal. Name a run that has ended.": {pl: "Badanie {typed} nie ma pieczęci. Wybierz badanie zakończone.", cs: "Zkouška {typed} nemá pečeť. Vyberte ukončenou zkoušku."}
  "--documents-from: the documents of {typed} cannot be used, as {a}.": {pl: "Nie można użyć dokumentów z {typed}, ponieważ {a}.", cs: "Dokumenty z {typed} nelze použít, protože {a}."}
  '--documents-from: {typed} has no passed document of the type that this run asks for. A catalogue lists such documents under "type_documents".': {pl: "Badanie {typed} nie ma żadnego przyjętego dokumentu typu, którego wymaga to badanie.", cs: "Zkouška {typed} nemá žádný přijatý dokument typu, který tato zkouška vyžaduje."}
  "that run is virtual": {pl: "tamto badanie jest wirtualne", cs: "ona zkouška je virtuální"}
  "that run is of another kind of equipment": {pl: "tamto badanie dotyczy innego rodzaju urządzenia", cs: "ona zkouška se týká jiného druhu zařízení"}
  'the unit''s maker is "{typed1}" there and "{typed2}" here': {pl: "producentem jest tam „{typed1}”, a tu „{typed2}”", cs: "výrobcem je tam „{typed1}“ a zde „{typed2}“"}
  'the unit''s type is "{typed1}" there and "{typed2}" here': {pl: "typem jest tam „{typed1}”, a tu „{typed2}”", cs: "typem je tam „{typed1}“ a zde „{typed2}“"}
  'the unit''s firmware is "{typed1}" there and "{typed2}" here': {pl: "oprogramowaniem jest tam „{typed1}”, a tu „{typed2}”", cs: "firmwarem je tam „{typed1}“ a zde „{typed2}“"}
  "the runs do not record the unit's maker": {pl: "w badaniach nie zapisano producenta", cs: "ve zkouškách není zaznamenán výrobce"}
  "the runs do not record the unit's type": {pl: "w badaniach nie zapisano typu", cs: "ve zkouškách není zaznamenán typ"}
  "the runs do not record the unit's firmware": {pl: "w badaniach nie zapisano wersji oprogramowania", cs: "ve zkouškách není zaznamenán firmware"}
  "The file is empty.": {pl: "Plik jest pusty.", cs: "Soubor je prázdný."}
  "This plan leaves out the long tests of {typed1}. To show conformity, add them after this run: rig run --retest RUN {typed2}": {pl: "Ten plan pomija długotrwałe testy wymagań {typed1}. Aby wykazać zgodność, dodaj je po tym badaniu poleceniem: rig run --retest BADANIE {typed2}", cs: "Tento plán vynechává dlouhé testy požadavků {typed1}. Chcete-li prokázat shodu, přidejte je po této zkoušce příkazem: rig run --retest ZKOUŠKA {typed2}"}
  "No acceptance test is selected. Check the paths, -k and --clause.": {pl: "Nie wybrano żadnego testu. Sprawdź podany punkt i słowo w angielskiej nazwie testu.", cs: "Není vybrán žádný test. Zkontrolujte zadaný článek a slovo v anglickém názvu testu."}
  "No acceptance test is selected. Check the paths, -k and --clause, and that the plan is for this kind of {typed}.": {pl: "Nie wybrano żadnego testu. Sprawdź podany punkt, słowo w angielskiej nazwie testu oraz to, czy plan dotyczy tego rodzaju urządzenia ({typed}).", cs: "Není vybrán žádný test. Zkontrolujte zadaný článek, slovo v anglickém názvu testu a to, zda je plán určen pro tento druh zařízení ({typed})."}
  # The operator's readings
  "Write a number and a unit, such as {id}.": {pl: "Wpisz liczbę i jednostkę, na przykład {id}.", cs: "Zadejte číslo a jednotku, například {id}."}
  '"{typed}" is not a number with a unit.': {pl: "„{typed}” nie jest liczbą z jednostką.", cs: "„{typed}“ není číslo s jednotkou."}
  '"{typed}" has no unit.': {pl: "W „{typed}” brakuje jednostki.", cs: "V „{typed}“ chybí jednotka."}
  '"{typed}" is too large.': {pl: "Wartość „{typed}” jest za duża.", cs: "Hodnota „{typed}“ je příliš velká."}
  '"{typed}" has the wrong kind of unit, or an unknown one.': {pl: "W „{typed}” jednostka jest niewłaściwa albo nieznana.", cs: "V „{typed}“ je nesprávná nebo neznámá jednotka."}
  'The comma in "{typed1}" could mark decimals or thousands. Write {typed2} or {typed3}.': {pl: "Przecinek w „{typed1}” może oddzielać część dziesiętną albo tysiące. Wpisz {typed2} albo {typed3}.", cs: "Čárka v „{typed1}“ může oddělovat desetinnou část, nebo tisíce. Zadejte {typed2}, nebo {typed3}."}
  '"{typed}" is below zero, which this reading cannot be.': {pl: "Wartość „{typed}” jest ujemna, a ten odczyt nie może być ujemny.", cs: "Hodnota „{typed}“ je záporná, což u tohoto odečtu není možné."}
  '"{typed}" is too far from the limit to be true. Check its unit.': {pl: "Wartość „{typed}” jest nieprawdopodobnie daleka od granicy. Sprawdź jednostkę.", cs: "Hodnota „{typed}“ je nepravděpodobně daleko od meze. Zkontrolujte jednotku."}
