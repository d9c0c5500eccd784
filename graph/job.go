package graph

import (
	"context"

	"github.com/zonegraph/zonegraph/cypher"
)

// Job is an import that a web process runs. It is kept in the graph, so that any process can report on it.
type Job struct {
	ID    string `json:"id"`
	Model string `json:"model"`
	// State is reading, writing, done or failed.
	State   string `json:"state"`
	Percent int    `json:"percent"`
	Message string `json:"message"`
	// Revision is the number of the revision, once the job is done.
	Revision int `json:"revision"`
	// Warning says what the new revision has lost, if that is most of the one before.
	Warning string `json:"warning,omitempty"`
}

// SaveJob stores a job, and gives a new one its id. A running job must be saved at least every half minute.
func (s *Store) SaveJob(ctx context.Context, job *Job) error {
	if job.ID == "" {
		if err := s.checkExclusive(ctx); err != nil {
			return err
		}
		job.ID = newID()
		old := "MATCH (j:ImportJob) WHERE " + isOurJob("j") + " AND j.updated < datetime() - duration('P7D')"
		if err := s.execute(ctx, old+" DETACH DELETE j", nil); err != nil {
			return err
		}
	}
	return s.execute(ctx, "MERGE (j:ImportJob {id: $job.id}) SET j = $job, j.updated = datetime()", cypher.Params{"job": propsOf(*job)})
}

// Job finds one by its id.
func (s *Store) Job(ctx context.Context, id string) (Job, error) {
	jobs, err := read[Job](ctx, s, `
		MATCH (j:ImportJob {id: $id}) WHERE `+isOurJob("j")+`
		RETURN CASE WHEN j.state IN ['done', 'failed'] OR j.updated > datetime() - duration('PT2M') THEN j {.*}
			ELSE j {.*, state: 'failed', message: 'The server that ran this import has stopped. Upload the files again.'} END AS job`,
		cypher.Params{"id": id})
	if err != nil {
		return Job{}, err
	}
	if len(jobs) == 0 {
		return Job{}, mark(ErrNotFound, "there is no import %q", id)
	}
	return jobs[0], nil
}
