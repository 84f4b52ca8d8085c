from tameike_risk.engine.flood.stepping.crew import Crew


def test_the_crew_shrinks_when_starved_and_grows_back_slowly():
    crew = Crew(7)
    sizes = []
    for share in (1.0, 0.5, 0.5, 0.5, 1, 1, 1, 1, 1, 1):
        threads = crew.helpers + 1
        crew.review(1.0, threads, share * threads)
        sizes.append(crew.helpers)
    crew.close()
    assert sizes == [7, 3, 1, 0, 0, 0, 0, 0, 1, 2]
