export { connect } from '../../connector/reviews.js';
