# The summaries are model-written, in our own words. The Polish text governs.
format: 1
kind: catalogue
# The paper numbers only its sections; the letters are ours.
document: SSP-2oo2
title: Methods of ensuring safety of automatic level crossings
edition: A paper on SPA-5 and RASP-4f; where it differs from Ie-119, Ie-119 governs
needs: [road]
sections:
  2: Principle
  3: Faults and channels
  5: Conclusions
clauses:
  2.1.a:
    summary: The warning starts 30 s or more before the train.
    pl: Ostrzeganie zaczyna się co najmniej 30 s przed pociągiem.
    obligation: must
    method: test
    needs: [automatic]
    limits:
      warning_time: {min: 30 s}
  2.1.b:
    summary: The warning ends about 5 s after the last axle.
    pl: Ostrzeganie kończy się około 5 s po ostatniej osi.
    obligation: must
    method: document
    needs: [automatic]
    governed_by: DzU-2015-1744/69.2.2
    note: The regulation and Ie-119 ask for 6 s or more.
  3.a:
    summary: A strike-in sensor's fault is category I.
    pl: Usterka czujnika włączającego to kategoria I.
    obligation: must
    method: test
    needs: [automatic]
    follows: [Ie-119/18.5.2.d]
  3.b:
    summary: A broken cable of any wheel sensor is category I.
    pl: Przerwa w kablu dowolnego czujnika to kategoria I.
    obligation: must
    method: document
    needs: [automatic]
    governed_by: Ie-119/18.5.3.b
    note: Ie-119 makes it category 2 on a switch-off sensor.
  3.c:
    summary: A battery below its threshold is category I.
    pl: Napięcie akumulatorów poniżej progu to kategoria I.
    obligation: must
    method: document
    needs: [automatic]
    governed_by: Ie-119/18.5.1.c
    note: Ie-119 makes it a critical fault.
  3.d:
    summary: A lost channel, a lost link or channels that disagree are category I.
    pl: Utrata kanału, łącza lub zgodności kanałów to kategoria I.
    obligation: must
    method: document
    needs: [automatic]
    governed_by: Ie-119/18.5.1
    note: Ie-119 makes them critical faults.
  3.e:
    summary: A broken road lamp filament is category I.
    pl: Przepalona żarówka sygnalizatora to kategoria I.
    obligation: must
    method: test
    needs: [automatic]
    follows: [Ie-119/18.5.2.c]
  3.f:
    summary: A broken boom is category I.
    pl: Złamany drąg to kategoria I.
    obligation: must
    method: test
    needs: [automatic, barriers]
    follows: [Ie-119/18.5.2.b]
  3.g:
    summary: A boom out of position during a warning is category I.
    pl: Złe położenie drąga w ostrzeganiu to kategoria I.
    obligation: must
    method: test
    needs: [automatic, barriers]
    follows: [Ie-119/18.5.2.a]
  3.h:
    summary: A category I fault turns the Top signals orange.
    pl: Usterka kategorii I zapala pomarańczowe światła Top.
    obligation: must
    method: test
    needs: [automatic, top_signals]
    follows: [Ie-119/15.2.2]
  3.i:
    summary: A failed strike-in sensor, controller or link starts the warning at once.
    pl: Awaria czujnika wjazdowego, sterownika lub łącza od razu włącza ostrzeganie.
    obligation: must
    method: test
    needs: [automatic]
    limits:
      fault_detection: {max: declared.fault_detection_time}
  3.j:
    summary: No single fault may lead to a dangerous state.
    pl: Pojedyncze uszkodzenie nie może prowadzić do stanu niebezpiecznego.
    obligation: must
    method: document
    needs: [automatic]
  3.k:
    summary: A safety case to EN 50129 is kept.
    pl: System ma dowód bezpieczeństwa według EN 50129.
    obligation: must
    method: document
    needs: [automatic]
  3.1:
    summary: Two channels work as two out of two.
    pl: Dwa kanały pracują w układzie dwa z dwóch.
    obligation: must
    method: test
    needs: [automatic]
  3.1.a:
    summary: One channel is enough to light the signals and close the barriers.
    pl: Jeden kanał wystarcza, by zapalić sygnalizatory i zamknąć rogatki.
    obligation: must
    method: test
    needs: [automatic]
    limits:
      reaction: {max: declared.reaction_time}
  3.1.b:
    summary: Opening needs both channels.
    pl: Do otwarcia potrzeba obu kanałów.
    obligation: must
    method: test
    needs: [automatic]
  3.1.c:
    summary: Osp2 needs both channels.
    pl: Do Osp2 potrzeba obu kanałów.
    obligation: must
    method: test
    needs: [automatic, top_signals]
  3.2:
    summary: The software is written defensively, around a state machine, to specified timings.
    pl: Oprogramowanie jest defensywne, oparte na automacie stanów i zadanych czasach.
    obligation: must
    method: document
    needs: [automatic]
  5:
    summary: Two different programs run, and their results and run times are compared.
    pl: Pracują dwa różne programy, a ich wyniki i czasy wykonania są sprawdzane.
    obligation: must
    method: document
    needs: [automatic]
