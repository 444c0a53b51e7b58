import type { ReactElement } from 'react';
import { packageFile } from '../cssTools.ts';
import { picture, ROWS, STORY, type Kit, type Look } from './Kit.ts';

function BootstrapPage({ other }: Look): ReactElement {
  return (
    <>
      <div className="card">
        <img className="card-img-top" src={picture(other)} alt="" />
        <div className="card-body">
          <h5 className="card-title">
            Sample title <span className="badge text-bg-danger">New</span>
          </h5>
          <p className="card-text">
            {STORY} With <a href="#a">a link</a>, <strong>weight</strong> and <code>code</code>.
          </p>
          <button className="btn btn-primary">Buy</button>{' '}
          <button className="btn btn-outline-secondary">Share</button>
        </div>
      </div>
      <div>
        <table className="table table-striped">
          <tbody>
            {ROWS.map((row) => (
              <tr key={row}>
                <td>{row}</td>
                <td>{other ? '12.30' : '32.10'}</td>
              </tr>
            ))}
          </tbody>
        </table>
        <ul className="list-group mb-3">
          <li className="list-group-item active">First sample</li>
          <li className="list-group-item">Second sample</li>
        </ul>
        <div className="progress">
          <div className="progress-bar w-50" />
        </div>
      </div>
      <form className="vstack gap-2">
        <label>
          Name
          <input className="form-control" defaultValue={other ? '123' : '321'} />
        </label>
        <select className="form-select">
          <option>Medium</option>
        </select>
        <label className="form-check">
          <input className="form-check-input" type="checkbox" defaultChecked={other} /> Send the
          news
        </label>
        <div className="alert alert-warning">A sample warning</div>
        <a className="btn btn-success" href="#a">
          Go on
        </a>
      </form>
    </>
  );
}

export const bootstrap: Kit = {
  Page: BootstrapPage,
  css: () => packageFile('bootstrap/dist/css/bootstrap.css'),
};
